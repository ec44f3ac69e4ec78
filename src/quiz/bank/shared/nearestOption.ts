/** The option whose factor is nearest, on a logarithmic scale, to the factor that was computed. */
export function nearestOption(factor: number, options: Readonly<Record<string, number>>): string {
  const miss = (option: string): number => Math.abs(Math.log(factor / (options[option] ?? NaN)));
  return Object.keys(options).reduce((best, option) => (miss(option) < miss(best) ? option : best));
}
