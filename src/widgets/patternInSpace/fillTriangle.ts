import type { Rgb } from '../../plot/useCanvas.ts';

/** A corner in canvas pixels. `z` grows toward the eye, and `light` is 1 for the plain colour. */
export interface Vertex {
  x: number;
  y: number;
  z: number;
  light: number;
}

export interface Target {
  image: ImageData;
  /** The `z` of what each pixel shows so far. */
  depth: Float32Array;
}

/** Paints the part of a triangle that nothing nearer hides, blending the light of its corners. */
export function fillTriangle(target: Target, rgb: Rgb, a: Vertex, b: Vertex, c: Vertex): void {
  const { data, width, height } = target.image;
  const { depth } = target;
  const area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
  if (Math.abs(area) < 1e-9) return;
  // The weights of b and c are linear in x and y, and that of a is what is left of 1.
  const bx = (c.y - a.y) / area;
  const by = (a.x - c.x) / area;
  const cx = (a.y - b.y) / area;
  const cy = (b.x - a.x) / area;
  const left = Math.max(0, Math.ceil(Math.min(a.x, b.x, c.x)));
  const right = Math.min(width - 1, Math.max(a.x, b.x, c.x));
  const bottom = Math.min(height - 1, Math.max(a.y, b.y, c.y));

  for (let y = Math.max(0, Math.ceil(Math.min(a.y, b.y, c.y))); y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const u = bx * (x - a.x) + by * (y - a.y);
      const v = cx * (x - a.x) + cy * (y - a.y);
      if (u < -1e-9 || v < -1e-9 || u + v > 1 + 1e-9) continue;
      const i = y * width + x;
      const z = a.z + u * (b.z - a.z) + v * (c.z - a.z);
      if (z <= (depth[i] ?? 0)) continue;
      depth[i] = z;
      const light = a.light + u * (b.light - a.light) + v * (c.light - a.light);
      // Light past 1 whitens the colour.
      const white = light > 1 ? 255 * (light - 1) : 0;
      const share = light > 1 ? 2 - light : light;
      data[4 * i] = rgb[0] * share + white;
      data[4 * i + 1] = rgb[1] * share + white;
      data[4 * i + 2] = rgb[2] * share + white;
      data[4 * i + 3] = 255;
    }
  }
}
