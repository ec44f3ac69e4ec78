import { awake, expect, test } from './support/test.ts';

async function spacingField(page, lang) {
  await page.goto(`${lang}/grating-lobes/`);
  const figure = await awake(page.locator('figure[data-widget="pattern"]').first());
  const field = figure.locator('input[name="d-exact"]');
  return {
    field,
    slider: figure.locator('input[name="d"]'),
    message: figure.getByRole('alert'),
    enter: async (text) => {
      await field.fill(text);
      await field.press('Enter');
    },
  };
}

test('a number field takes arithmetic and units', async ({ page }) => {
  const { field, slider, enter } = await spacingField(page, 'uk');
  await enter('3λ/4');
  await expect(field).toHaveValue('0,75');
  await expect(slider).toHaveValue('0.75');
});

test('a number field names itself in its reason, and keeps the last good value', async ({
  page,
}) => {
  const { field, slider, message, enter } = await spacingField(page, 'en');
  await enter('1.2');
  await enter('60 dB');
  await expect(message).toHaveText('Spacing d/λ: that unit does not fit. Give the value in λ.');
  await expect(field).toHaveValue('60 dB');
  await expect(slider).toHaveValue('1.2');
  await field.press('Escape');
  await expect(field).toHaveValue('1.2');
  await expect(message).toHaveCount(0);
});
