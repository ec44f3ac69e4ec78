/** A number as a prompt prints it, so that the key follows from what the student sees. */
export const roundTo = (value: number, digits: number): number => Number(value.toFixed(digits));
