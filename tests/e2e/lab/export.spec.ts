import { csvRows } from '../../support/csvRows.ts';
import { elementSum } from '../../support/elementSum.ts';
import { openLab, saved, unfold } from '../support/lab.ts';
import { expect, test } from '../support/test.ts';

const array = { elements: 8, spacing: 0.5, phaseShiftDeg: 90 };
const QUERY = 'n=8&d=0.5&psi=90&pin=n:4_d:1_psi:0';

test('the SVG stands on its own, light and complete, even from a dark phone', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 360, height: 700 });
  await openLab(page, QUERY, 'uk/lab/');
  await unfold(page, 'share');
  const { name, bytes } = await saved(page, 'svg');
  expect(name).toBe('array-factor-n8.svg');
  expect(`${bytes}`).not.toMatch(/class=|var\(|currentcolor|data-handle/i);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  await page.goto(`data:image/svg+xml;base64,${bytes.toString('base64')}`);
  const svg = page.locator('svg');
  await expect(svg).toHaveAttribute('width', '1100');
  await expect(svg.locator('rect').first()).toHaveCSS('fill', 'rgb(255, 255, 255)');
  await expect(svg).toContainText('Діаграма напрямленості');
  await expect(svg).toContainText('N = 8; d = 0,5λ; ψ = 90°');
  await expect(svg).toContainText('N = 4; d = 1λ; ψ = 0°');
  await expect(svg.locator('[data-trace]')).toHaveCount(4);
  await expect(svg.locator('[data-trace="current"]').first()).toHaveCSS('fill', 'none');
  await expect(svg.locator('[data-trace="current"]').first()).toHaveCSS(
    'stroke',
    'rgb(26, 103, 163)',
  );
});

test('the PNG is opaque, twice the size, and has the trace in it', async ({ page }) => {
  await openLab(page, QUERY);
  await unfold(page, 'share');
  const { bytes } = await saved(page, 'png');
  const picture = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      context.getImageData(0, 0, image.width, image.height).data.buffer,
    );
    return {
      width: image.width,
      corner: pixels[0],
      trace: pixels.filter((abgr) => abgr === 0xffa3671a).length,
    };
  }, bytes.toString('base64'));
  expect(picture).toMatchObject({ width: 2200, corner: 0xffffffff });
  expect(picture.trace).toBeGreaterThan(5000);
});

for (const [lang, mark, delimiter] of [
  ['en', '.', ','],
  ['uk', ',', ';'],
]) {
  test(`the pattern’s CSV in ${lang} agrees with the element sum`, async ({ page }) => {
    await openLab(page, QUERY, `${lang}/lab/`);
    await unfold(page, 'share');
    const [header, ...rows] = csvRows((await saved(page, 'csv')).bytes, delimiter);
    expect(header).toHaveLength(6);
    expect(rows).toHaveLength(1801);
    expect(rows[601].slice(0, 2)).toEqual([`60${mark}1`, `29${mark}9`]);
    const misses = rows.flatMap((row) => {
      const [theta, , field, dB, pinned] = row.map((cell) => Number(cell.replace(mark, '.')));
      const exact = elementSum(array, theta);
      const pin = elementSum({ elements: 4, spacing: 1, phaseShiftDeg: 0 }, theta);
      return [field - exact, 10 ** (dB / 20) - exact, pinned - pin].map(Math.abs);
    });
    expect(Math.max(...misses)).toBeLessThan(1e-5);
  });
}

test('a table’s CSV has every row, not only those on show', async ({ page }) => {
  await openLab(page, 'n=21&psi=10&f=10&mm=15&taper=triangular&table=elements');
  const { name, bytes } = await saved(page, 'table');
  const rows = csvRows(bytes);
  expect(name).toBe('array-factor-n21-elements.csv');
  expect(rows[0]).toEqual(['No.', 'Position, mm', 'Amplitude', 'Phase, °']);
  expect(rows[11]).toEqual(['11', '150', '1', '-100']);
  expect(rows).toHaveLength(22);
});

test('the link is copied, and the snippet shows the same lab without the site around it', async ({
  page,
  context,
  baseURL,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const lab = await openLab(page, QUERY);
  await unfold(page, 'share');
  await lab.getByRole('button', { name: 'Copy' }).first().click();
  await expect(lab.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `${baseURL}en/lab/?${QUERY}`,
  );

  const snippet = await lab.getByRole('textbox', { name: 'Embed code' }).inputValue();
  await page.route('**/course-page/', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="data:,">${snippet}` }),
  );
  await page.goto('course-page/');
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('[data-metric="mainBeamDeg"]')).toHaveText('60°');
  await expect(frame.locator('header, nav, footer')).toHaveCount(0);
  await expect(frame.locator('[data-lab]')).toHaveAttribute('href', `/course/en/lab/?${QUERY}`);
});
