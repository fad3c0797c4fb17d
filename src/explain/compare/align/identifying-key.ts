import { faceOf } from '../../values/faces.js';
import { builtInMatcherName, isAsymmetric, isObject } from '../../values/kinds.js';
import { read } from '../../values/placeholders.js';
import { distance } from './distance.js';
import type { Partners, Sides } from './matching.js';

const MOST_CANDIDATES = 12;
const SAMPLE_SIZE = 1000;
const MOST_WEIGHED = 200;
const USUAL_NAME = /^(?:_?id|uuid|key|sku|slug|code)$/i;

function rowOf(item: unknown): object | undefined {
  try {
    if (isAsymmetric(item))
      return builtInMatcherName(item) === 'ObjectContaining' ? rowOf(item.sample) : undefined;
    return isObject(item) ? item : undefined;
  } catch {
    return undefined;
  }
}

function valueOf(item: unknown, key: string): unknown {
  const row = rowOf(item);
  const value = row && read(row, key);
  // An id may be an object that stands for a text.
  return isObject(value) && USUAL_NAME.test(key) ? faceOf(value)?.content : value;
}

/** The index of each row by its value under `key`. Undefined unless the rows are all told apart by it. */
function indexByKey(
  items: readonly unknown[],
  indexes: readonly number[],
  key: string,
): Map<unknown, number> | undefined {
  const found = new Map<unknown, number>();
  for (const index of indexes) {
    const value = valueOf(items[index], key);
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') continue;
    if (found.has(value)) return undefined;
    found.set(value, index);
  }
  return found;
}

/** Indexes spread evenly over a list. */
function spread(length: number): number[] {
  const stride = Math.ceil(length / SAMPLE_SIZE);
  return Array.from({ length: length && Math.ceil(length / stride) }, (_, place) => place * stride);
}

function candidateKeys(item: unknown): string[] {
  const row = rowOf(item);
  if (!row || ArrayBuffer.isView(row) || (Array.isArray(row) && row.length > MOST_CANDIDATES)) return [];
  const usualFirst = Object.keys(row).toSorted(
    (a, b) => Number(USUAL_NAME.test(b)) - Number(USUAL_NAME.test(a)),
  );
  return usualFirst.slice(0, MOST_CANDIDATES);
}

/** Whether some field shows every row of a long list to be where it is expected, which spares aligning them. */
export function rowsStayInPlace({ received, expected }: Sides): boolean {
  if (received.length !== expected.length || received.length < SAMPLE_SIZE) return false;
  const sample = spread(expected.length);
  return candidateKeys(expected[0]).some(
    (key) =>
      indexByKey(expected, sample, key)?.size === sample.length &&
      expected.every((item, index) => valueOf(item, key) === valueOf(received[index], key)),
  );
}

/** Spares indexing long lists by a field in which few of their rows agree. */
function sampleIsFound(
  sides: Sides,
  received: readonly number[],
  expected: readonly number[],
  key: string,
): boolean {
  if (received.length < SAMPLE_SIZE || expected.length < received.length / 2) return true;
  const sample = new Set(
    spread(received.length).map((place) => valueOf(sides.received[received[place] as number], key)),
  );
  let found = 0;
  for (const index of expected) if (sample.has(valueOf(sides.expected[index], key))) found++;
  return found >= sample.size / 8;
}

/** Joins lone rows that agree in a field, such as an id, that tells the rows of each side apart. Says whether there was one. */
export function joinByKey(sides: Sides, partners: Partners): boolean {
  const [received, expected] = [partners.lone('received'), partners.lone('expected')];
  if (received.length === 0) return false;

  const enough = Math.min(received.length, expected.length);
  const everyRow = { received: spread(sides.received.length), expected: spread(sides.expected.length) };
  const cost = (pairs: readonly (readonly [number, number])[]): number =>
    pairs.reduce(
      (sum, [from, to]) => sum + distance(sides.walk, sides.received[from], sides.expected[to], sides.rules),
      0,
    );
  let best: (readonly [number, number])[] = [];
  for (const key of candidateKeys(sides.expected[expected[0] ?? -1])) {
    // A field that repeats among the other rows identifies nothing, even if the lone ones differ in it.
    if (
      !indexByKey(sides.received, everyRow.received, key) ||
      !indexByKey(sides.expected, everyRow.expected, key)
    )
      continue;
    if (!sampleIsFound(sides, received, expected, key)) continue;
    const wanted = indexByKey(sides.expected, expected, key);
    const got = wanted && indexByKey(sides.received, received, key);
    if (!got) continue;
    const pairs: (readonly [number, number])[] = [];
    for (const [value, from] of got) {
      const to = wanted.get(value);
      if (to !== undefined) pairs.push([from, to]);
    }
    // A rank or a line number joins as many rows as a name does, but rows that have nothing else in common.
    const weighed = enough <= MOST_WEIGHED && !USUAL_NAME.test(key);
    if (pairs.length > best.length || (weighed && pairs.length === best.length && cost(pairs) < cost(best)))
      best = pairs;
    if (best.length >= enough * 0.9 && !weighed) break;
  }
  if (best.length === 0 || best.length < enough / 2) return false;
  for (const [from, to] of best) partners.join(from, to);
  return true;
}
