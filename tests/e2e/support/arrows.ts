import { pointsOf } from './drawing.ts';

/** A plot's arrows of one name: tail and tip, length in pixels and angle counter-clockwise. */
export async function arrowsOf(plot, name) {
  const arrows = await plot.locator(`[data-arrow="${name}"]`).all();
  return Promise.all(
    arrows.map(async (arrow) => {
      const [tail] = await pointsOf(arrow.locator('.line'));
      const [tip] = await pointsOf(arrow.locator('.solid-fill'));
      const [across, up] = [tip[0] - tail[0], tail[1] - tip[1]];
      const angleDeg = (Math.atan2(up, across) * 180) / Math.PI;
      return { tail, tip, length: Math.hypot(across, up), angleDeg };
    }),
  );
}
