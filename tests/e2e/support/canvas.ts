/** The [red, green, blue, alpha] of a figure's canvas at each [column, row]. */
export const pixelsAt = (figure, points) =>
  figure.locator('canvas').evaluate((canvas, wanted) => {
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return wanted.map(([x, y]) => {
      const start = 4 * (Math.round(y) * width + Math.round(x));
      return [...data.slice(start, start + 4)];
    });
  }, points);

/** A hash that changes whenever the canvas does. */
export const snapshotOf = (figure) =>
  figure.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.reduce((hash, byte) => (hash * 31 + byte) | 0, 0).toString(16);
  });

export const switchTheme = (page, theme) =>
  page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
