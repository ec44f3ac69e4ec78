import { CATALOGUE, variantOf } from '../../../src/quiz/index.ts';
import { awake } from './test.ts';

export const cardOf = (page, id) => page.locator(`[data-question="${id}"]`);
export const fieldOf = (card) => card.locator('input[type=text][name=answer]');
export const press = (card, name) => card.getByRole('button', { name, exact: true }).click();

/** The variant that a card is showing. */
export async function variantOn(card) {
  const { template } = CATALOGUE.get(await card.getAttribute('data-question'));
  return variantOf(template, Number(await card.getAttribute('data-seed')));
}

/** Opens the lesson that asks a question, and gives its card once it works. */
export async function openQuestion(page, id, lang = 'en') {
  await page.goto(`${lang}/${CATALOGUE.get(id).lesson}/`);
  return awake(cardOf(page, id));
}

export async function submit(card, text) {
  await fieldOf(card).fill(String(text));
  await fieldOf(card).press('Enter');
}

/** Types the key of a numeric question. */
export const solve = async (card) => submit(card, (await variantOn(card)).key);
