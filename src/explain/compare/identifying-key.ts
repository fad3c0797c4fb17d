import { builtInMatcherName, isAsymmetric, isObject } from '../values/kinds.js';
import { read } from '../values/placeholders.js';
import { indexesOf, type Partners, type Sides } from './matching.js';

const MOST_CANDIDATES = 12;
const SAMPLE_SIZE = 1000;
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

/** The index of each row by its value under `key`. Undefined unless the rows are all told apart by it. */
function indexByKey(
  items: readonly unknown[],
  indexes: readonly number[],
  key: string,
): Map<unknown, number> | undefined {
  const found = new Map<unknown, number>();
  for (const index of indexes) {
    const row = rowOf(items[index]);
    const value = row && read(row, key);
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') continue;
    if (found.has(value)) return undefined;
    found.set(value, index);
  }
  return found;
}

/** Evenly spread, so that a sample of one side meets the other whatever its order. */
function spread(indexes: readonly number[]): number[] {
  const stride = Math.ceil(indexes.length / SAMPLE_SIZE);
  return indexes.filter((_, place) => place % stride === 0);
}

/** Joins lone rows that agree in a field, such as an id, that tells the rows of each side apart. Says whether there was one. */
export function joinByKey(sides: Sides, partners: Partners): boolean {
  const [received, expected] = [partners.lone('received'), partners.lone('expected')];
  const first = rowOf(sides.expected[expected[0] ?? -1]);
  if (!first || received.length === 0 || (Array.isArray(first) && first.length > MOST_CANDIDATES))
    return false;

  const usualFirst = Object.keys(first).toSorted(
    (a, b) => Number(USUAL_NAME.test(b)) - Number(USUAL_NAME.test(a)),
  );
  const enough = Math.min(received.length, expected.length);
  const everyRow = {
    received: spread(indexesOf(sides.received)),
    expected: spread(indexesOf(sides.expected)),
  };
  let best: (readonly [number, number])[] = [];
  for (const key of usualFirst.slice(0, MOST_CANDIDATES)) {
    // A field that repeats among the other rows identifies nothing, even if the lone ones differ in it.
    if (
      !indexByKey(sides.received, everyRow.received, key) ||
      !indexByKey(sides.expected, everyRow.expected, key)
    )
      continue;
    const wanted = indexByKey(sides.expected, expected, key);
    const got = wanted && indexByKey(sides.received, received, key);
    if (!got) continue;
    const pairs: (readonly [number, number])[] = [];
    for (const [value, from] of got) {
      const to = wanted.get(value);
      if (to !== undefined) pairs.push([from, to]);
    }
    if (pairs.length > best.length) best = pairs;
    if (best.length >= enough * 0.9) break;
  }
  if (best.length < enough / 2) return false;
  for (const [from, to] of best) partners.join(from, to);
  return true;
}
