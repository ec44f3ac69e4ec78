/** Resolves when the reader reaches for search. Any key may be the start of its shortcut. */
function searchWanted(search: Element): Promise<unknown> {
  return new Promise((resolve) => {
    if (search.querySelector('dialog[open]')) resolve(null);
    addEventListener('keydown', resolve, { once: true });
    for (const type of ['pointerover', 'focusin']) {
      search.addEventListener(type, resolve, { once: true });
    }
  });
}

async function start(options: object): Promise<void> {
  const search = document.querySelector('site-search');
  if (!search) return;
  await searchWanted(search);
  // @ts-expect-error The package has no types.
  const pagefind = await import('@pagefind/default-ui');
  new pagefind.PagefindUI(options);
  search.querySelector<HTMLElement>('dialog[open] input')?.focus();
}

/** Starlight constructs this on every page. The real one comes only when wanted. */
export function PagefindUI(options: object): void {
  void start(options);
}
