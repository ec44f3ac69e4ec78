/** |F| by adding the elements' fields one at a time. It shares no code with the core. */
export function elementSum({ elements, spacing, phaseShiftDeg }, thetaDeg, weights?) {
  const step =
    2 * Math.PI * spacing * Math.cos((thetaDeg * Math.PI) / 180) - (phaseShiftDeg * Math.PI) / 180;
  let re = 0;
  let im = 0;
  let total = 0;
  for (let n = 0; n < elements; n++) {
    const weight = weights ? weights[n] : 1;
    re += weight * Math.cos(n * step);
    im += weight * Math.sin(n * step);
    total += Math.abs(weight);
  }
  return Math.hypot(re, im) / total;
}
