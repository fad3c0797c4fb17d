import { firstAlike, MOST_COMPARED } from '../../../../explain/assertions/repeats.js';
import { characterAt, INVISIBLE, nameCharacter } from '../../../../explain/causes/characters.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { type Line, styled } from '../../../../explain/render/lines.js';
import { label, valueRows } from '../../../../explain/render/value-rows.js';
import { narrowerOf } from '../../../../explain/values/apart.js';
import { isObject, isPlain } from '../../../../explain/values/kinds.js';
import { preview } from '../../../../explain/values/preview.js';
import { countOf, formatCount } from '../../../../text/count.js';
import { timesOf } from '../../../../text/list.js';
import { tagOf } from '../../../../text/tag.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { MASKED, mention, placesOf, stateType } from './wording.js';

/** What makes a text longer than it looks, where leaving that out gives the expected length. */
function surplusOfText(text: string, expected: number): string | undefined {
  const hidden = text.search(INVISIBLE);
  const counted = text.length <= MOST_COMPARED ? [...new Intl.Segmenter('en').segment(text)].length : -1;
  if (counted === expected && !text.includes('\r\n'))
    return `It reads as ${countOf(expected, 'character')}, but length counts UTF-16 units, and some take several.`;
  if (hidden >= 0)
    return `Index ${formatCount(hidden)} is ${nameCharacter(characterAt(text, hidden))}, which is invisible.`;
  if (text.trim().length === expected)
    return `Trimmed of whitespace, it has length ${formatCount(expected)}.`;
  if (text.replaceAll('\r\n', '\n').length === expected)
    return `With LF in place of CRLF, it has length ${formatCount(expected)}.`;
  return undefined;
}

/** Repeated items, and blank ones where they are as many as the surplus. */
function surplusOfItems(inquiry: Inquiry, items: unknown[], surplus: number): string[] {
  const blanks = items.flatMap((item, index) => (item == null || item === '' ? [index] : []));
  if (blanks.length === surplus && surplus < items.length)
    return [
      `It would have that length without the empty ${surplus === 1 ? 'item' : 'items'} at ${placesOf(blanks)}.`,
    ];

  const groups = new Map<number, number[]>();
  firstAlike(inquiry.walk, items).forEach((first, index) => {
    if (first !== index) (groups.get(first) ?? groups.set(first, [first]).get(first))?.push(index);
  });
  const repeated = [...groups.values()];
  const repeats = repeated.reduce((sum, { length }) => sum + length - 1, 0);
  // More repeats than the surplus are in the nature of the list.
  if (repeats > surplus) return [];
  const sentences = repeated
    .slice(0, 3)
    .map(
      (group) =>
        `${preview(items[group[0] as number], 50, MASKED)} is there ${timesOf(group.length)}, at ${placesOf(group)}.`,
    );
  return repeated.length > 3
    ? [...sentences, `At least ${formatCount(repeats)} items repeat an earlier one.`]
    : sentences;
}

/** Records take a row each, so that they can be counted. */
function itemRows({ room }: Inquiry, items: unknown[], size: number): Line[] {
  const whole = preview(items, Math.min(room.chars / 3, 400), MASKED);
  if (whole.length <= 66 || !items.some(isObject)) return valueRows('received', [styled('received', whole)]);
  const shown = items.slice(0, Math.max(1, Math.min(12, room.lines - 2)));
  const narrow = narrowerOf(items);
  const width = Math.max(60, Math.min(room.chars / shown.length - 50, 120));
  const rows = shown.map((item, index): Line => {
    const printed = preview(item, width, MASKED);
    return [
      label(`[${index}]`),
      styled('received', printed.includes('…') ? preview(narrow(item), width, MASKED) : printed),
    ];
  });
  return size > shown.length
    ? [...rows, [styled('dim', `… ${formatCount(size - shown.length)} more`)]]
    : rows;
}

function ofLength(negated: boolean): Inquirer {
  return (inquiry, { received, args: [expected] }) => {
    if (typeof expected !== 'number') return;
    const isKeyed = ['Map', 'Set'].includes(tagOf(received));
    const size: unknown =
      received == null ? undefined : Reflect.get(Object(received) as object, isKeyed ? 'size' : 'length');
    if (typeof size !== 'number') {
      stateType(inquiry, received, negated ? 'something with a length' : `something of length ${expected}`);
      const lists = isObject(received) && isPlain(received) ? Object.entries(received) : [];
      const [key] = lists.find(([, held]) => Array.isArray(held) && held.length === expected) ?? [];
      if (key !== undefined && !negated) inquiry.notes.push(`Its property ${preview(key)} has that length.`);
      return;
    }
    if ((size === expected) !== negated) return;

    const isList = isKeyed || (isObject(received) && Symbol.iterator in received);
    const items = isList && !isKeyed && size <= MOST_COMPARED ? Array.from(received as unknown[]) : undefined;
    const { brief, rows } = mention(inquiry, received, { masked: true, share: 0.25 });
    const amount = !isList ? `length ${formatCount(size)}` : size === 0 ? 'no items' : countOf(size, 'item');
    inquiry.statement = {
      says: `has ${amount}, expected ${negated ? 'any other number' : formatCount(expected)}`,
      problem: negated
        ? 'has the length that it must not have'
        : size > expected
          ? 'is too long'
          : 'is too short',
      details:
        size === 0
          ? []
          : items
            ? itemRows(inquiry, items, size)
            : rows.length > 0
              ? rows
              : valueRows('received', [styled('received', brief)]),
    };
    if (size <= expected) return;
    const surplus = typeof received === 'string' ? surplusOfText(received, expected) : undefined;
    if (surplus) inquiry.notes.push(surplus);
    if (items && expected > 0) inquiry.notes.push(...surplusOfItems(inquiry, items, size - expected));
  };
}

export const LENGTH: Inquirers = { toHaveLength: ofLength(false), 'not.toHaveLength': ofLength(true) };
