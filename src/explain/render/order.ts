import type { Finding, Order } from '../compare/finding.js';
import { narrowerOf } from '../values/apart.js';
import { isObject, isPlain } from '../values/kinds.js';
import { printList } from '../values/lists.js';
import { MORE, read } from '../values/placeholders.js';
import { preview } from '../values/preview.js';

type Texts = [received: string, expected: string];

const MOST_PLACES = 40;

/** Under a subset, the fields that the matcher ignores would only be noise. */
function askedPart(item: unknown, pattern: unknown): unknown {
  if (!isObject(item) || !isObject(pattern) || !isPlain(pattern) || Array.isArray(item)) return item;
  const asked = Object.keys(pattern).filter((key) => key in item);
  const part = Object.fromEntries(asked.map((key) => [key, read(item, key)]));
  return Object.keys(item).every((key) => key in part) ? part : { ...part, [MORE]: true };
}

/**
 * Two lists in another order, in the fullest form that fits `roomy`: whole, or only the items out of
 * place, or only the fields that tell those apart. Failing that, as many as fit `width`.
 */
export function printOrder(finding: Finding, width: number, roomy: number): Texts | undefined {
  try {
    return finding.order && printLists(finding, finding.order, width, roomy);
  } catch {
    // An item refused to be looked into, and the lists are printed as any others.
    return undefined;
  }
}

function printLists(finding: Finding, { indexes, partial }: Order, width: number, roomy: number): Texts {
  const [received, expected] = [finding.received as unknown[], finding.expected as unknown[]];
  const length = Math.max(received.length, expected.length);
  const displaced: number[] = [];
  let count = 0;
  for (let index = 0; index < length; index++)
    if (indexes[index] !== index && count++ < MOST_PLACES) displaced.push(index);

  const itemAt = (list: unknown[], index: number): unknown =>
    partial && list === received
      ? askedPart(list[index], expected[indexes[index] ?? -1] ?? expected[0])
      : list[index];
  const print = (
    places: number[],
    size: number,
    room: number,
    narrow = (item: unknown): unknown => item,
  ): Texts =>
    [received, expected].map((list) => {
      const isWhole = size === length;
      const show = (index: number, left: number): string =>
        `${isWhole ? '' : `[${index}] `}${preview(narrow(itemAt(list, index)), Math.max(left, 60))}`;
      const present = places.filter((index) => index < list.length);
      const total = Math.min(size, list.length);
      const text = printList(present, show, room, total);
      const more = present.length < total && !text.endsWith(' more') ? ', …' : '';
      return isWhole ? `[${text}${more}]` : text + more;
    }) as Texts;
  const fitting = (texts: Texts, room: number): Texts | undefined =>
    texts.every((text) => text.length <= room) ? texts : undefined;

  const everyPlace = Array.from({ length: Math.min(length, MOST_PLACES) }, (_, index) => index);
  const samples = displaced.filter((index) => index < expected.length).map((index) => expected[index]);
  const few = count <= MOST_PLACES;
  // Where much is out of place, the rest adds little length, and Vitest shows it.
  const whole = 2 * count >= length ? Math.min(roomy, 2 * width) : width;
  // The trial prints get room to spare, so that what fits has not been cut to fit.
  return (
    (length <= MOST_PLACES ? fitting(print(everyPlace, length, whole * 3), whole) : undefined) ??
    (few ? fitting(print(displaced, count, width * 3), width) : undefined) ??
    (few ? fitting(print(displaced, count, roomy * 3, narrowerOf(samples)), roomy) : undefined) ??
    print(displaced, count, count <= 12 ? roomy : width, narrowerOf(samples, 1))
  );
}
