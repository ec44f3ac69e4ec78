/** The mistakes that give an answer with these numbers, in the template's order. */
export function knownMistakes<Given extends number | readonly number[]>(variant: {
  mistakes: Readonly<Record<string, Given | null>>;
}): { id: string; value: Given }[] {
  return Object.entries(variant.mistakes).flatMap(([id, value]) =>
    value !== null && [value].flat().every(Number.isFinite) ? [{ id, value }] : [],
  );
}
