import * as v from 'valibot';
import { LIMITS } from './limits.ts';

export const ITEM_PROBLEMS = [
  'cutOff',
  'damaged',
  'newer',
  'tooLarge',
  'fileTooLarge',
  'notText',
  'noCode',
  'isLink',
  'unreadable',
] as const;

export type ItemProblem = (typeof ITEM_PROBLEMS)[number];

const receivedSchema = v.object({
  /** The file or pasted line that it came from. */
  source: v.string(),
  code: v.string(),
  /** The `studentKey` that the instructor matched it to. */
  student: v.optional(v.string()),
  /** Counts in place of the student's latest hand-in. */
  chosen: v.optional(v.boolean()),
});

const refusedSchema = v.object({ source: v.string(), problem: v.picklist(ITEM_PROBLEMS) });

export const itemsSchema = v.array(v.union([receivedSchema, refusedSchema]));

export type Received = v.InferOutput<typeof receivedSchema>;
export type Refused = v.InferOutput<typeof refusedSchema>;
export type Item = Received | Refused;

export const isReceived = (item: Item): item is Received => 'code' in item;

export const isRefused = (item: Item): item is Refused => 'problem' in item;

export const itemKey = (item: Item): string =>
  isReceived(item) ? item.code : `${item.problem}:${item.source}`;

export interface Addition {
  items: Item[];
  added: number;
  /** Hand-ins that were here already, letter for letter. */
  repeated: number;
  refused: number;
}

/** A collection with more items, or `null` when they would take it past its limit. */
export function addItems(known: readonly Item[], more: readonly Item[]): Addition | null {
  const items = new Map(known.map((item) => [itemKey(item), item]));
  const counts = { added: 0, repeated: 0, refused: 0 };
  for (const item of more) {
    const isNew = !items.has(itemKey(item));
    if (isNew) items.set(itemKey(item), item);
    counts[isRefused(item) ? 'refused' : isNew ? 'added' : 'repeated']++;
  }
  return items.size > LIMITS.items ? null : { items: [...items.values()], ...counts };
}
