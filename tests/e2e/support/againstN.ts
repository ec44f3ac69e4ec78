/** The point of a plot against N, whose axis is logarithmic over `range`, halfway up. */
export async function spotOfCount(plot, elements, [min, max]) {
  const axes = await plot.locator('[data-axes]').getAttribute('d');
  const [left, top, bottom, right] = axes.match(/[\d.]+/g).map(Number);
  return [
    left + ((right - left) * Math.log(elements / min)) / Math.log(max / min),
    (top + bottom) / 2,
  ];
}
