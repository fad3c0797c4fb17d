import { tagOf } from '../../text/tag.js';
import { isAsymmetric, isDomNode, isObject } from '../values/kinds.js';
import { itemsOfLongList, ownKeys } from '../values/own-keys.js';
import { read } from '../values/placeholders.js';
import { type Path, stepTo } from './path.js';

export interface Counterparts {
  received: object;
  expected: object;
  at: Path;
}

/** Getters that make a new object each time have no bottom. */
const MOST_PAIRS = 1_000_000;

/** An object with no more keys than this, and no object in them, takes longer to remember than to read again. */
const FEW_KEYS = 16;

/** Adds the pairs directly inside a pair. Says whether it is worth remembering that this was done. */
function addInner({ received: got, expected: wanted, at }: Counterparts, pending: Counterparts[]): boolean {
  const tag = Symbol.iterator in got && tagOf(got) === tagOf(wanted) ? tagOf(got) : '';
  if (tag === 'Map' || tag === 'Set') {
    const others = [...(wanted as Set<unknown>).entries()];
    [...(got as Set<unknown>).entries()].forEach(([key, held], index) => {
      if (!isObject(held)) return;
      const byKey = tag === 'Map' && (wanted as Map<unknown, unknown>).has(key);
      const other = byKey ? (wanted as Map<unknown, unknown>).get(key) : others[index]?.[1];
      add(pending, held, other, byKey ? stepTo(at, 'entry', key) : stepTo(at, 'inside', `member ${index}`));
    });
    return true;
  }
  if (ArrayBuffer.isView(got) || isDomNode(got)) return false;
  const items = itemsOfLongList(got);
  if (items) {
    items.forEach((item, index) => {
      if (isObject(item)) add(pending, item, read(wanted, index), stepTo(at, 'key', index));
    });
    return true;
  }
  const keys = ownKeys(got);
  const before = pending.length;
  for (const key of keys) {
    const part = read(got, key);
    if (isObject(part)) add(pending, part, read(wanted, key), stepTo(at, 'key', key));
  }
  return keys.length > FEW_KEYS || pending.length > before;
}

function add(pending: Counterparts[], received: unknown, expected: unknown, at: Path): void {
  if (!isObject(received) || !isObject(expected) || received === expected || isAsymmetric(expected)) return;
  if (pending.length < MOST_PAIRS) pending.push({ received, expected, at });
}

/**
 * The first two separate objects that stand in one place of two values and pass the test, the outermost first.
 * It is for values that a matcher has found equal, and so aligns nothing.
 */
export function findCounterparts(
  received: unknown,
  expected: unknown,
  test: (pair: Counterparts) => boolean,
): Counterparts | undefined {
  const pending: Counterparts[] = [];
  const seen = new Set<object>();
  add(pending, received, expected, undefined);
  for (const pair of pending) {
    if (seen.has(pair.received)) continue;
    if (test(pair)) return pair;
    if (addInner(pair, pending)) seen.add(pair.received);
  }
  return undefined;
}
