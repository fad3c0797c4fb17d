import { tagOf } from '../../text/tag.js';
import { bytesOf, isImmutable, isOneShot, yieldsNoContent } from '../values/kinds.js';
import { isNamedList } from '../values/platform.js';
import { compareItems } from './arrays.js';
import { compareBytes } from './built-ins.js';
import { compareBehind } from './faces.js';
import type { Pair, Walk } from './finding.js';
import { compareOwnKeys } from './keys.js';
import { compareMaps } from './maps.js';
import { stepTo } from './path.js';
import { Rule } from './rules.js';
import { compareSets } from './sets.js';

type Entry = readonly [string, unknown];

/** An iterable may be endless. */
const MOST_ITEMS = 1_000_000;
/** Listing the keys of a typed array costs a string for each item. */
const LARGEST_VIEW_WITH_KEYS = 10_000;

/** For two iterables of one kind, other than arrays. */
export function compareIterables(walk: Walk, given: Pair): void {
  const isChai = given.rules & Rule.Chai;
  const pair = isChai ? given : { ...given, rules: given.rules & ~Rule.ExactKeys };
  const [received, expected] = [pair.received as Iterable<unknown>, pair.expected as Iterable<unknown>];
  const tag = tagOf(received);
  const unordered = (kind: string): boolean =>
    isImmutable(received, kind) && !isImmutable(received, 'ORDERED');

  if (tag === 'Set' || unordered('SET')) return compareSets(walk, pair, new Set(received), new Set(expected));
  if (tag === 'Map' || unordered('KEYED')) {
    return compareMaps(
      walk,
      pair,
      new Map(received as Iterable<Entry>),
      new Map(expected as Iterable<Entry>),
    );
  }
  if (isOneShot(received) || isOneShot(expected)) {
    return walk.skip(pair.at, 'holds an iterator, which was not compared because reading it would use it up');
  }
  if (tag === 'String')
    return walk.equal(String(received), String(expected), 0) ? undefined : walk.mismatch(pair);

  const keysMatter =
    !isChai &&
    !isImmutable(received, 'ITERABLE') &&
    !isImmutable(received, 'RECORD') &&
    !(ArrayBuffer.isView(received) && received.byteLength > LARGEST_VIEW_WITH_KEYS);
  // The own keys often hold the very items, and would repeat each of their differences.
  walk.orElse(
    () => compareContents(walk, pair),
    () => keysMatter && compareKeysBehindItems(walk, pair),
  );
}

function compareKeysBehindItems(walk: Walk, pair: Pair): void {
  const [received, expected] = [pair.received as Iterable<unknown>, pair.expected as Iterable<unknown>];
  const compareKeys = (): void => compareOwnKeys(walk, pair, Object.keys(received), Object.keys(expected));
  if (!walk.deciding && yieldsNoContent(received) && yieldsNoContent(expected)) compareKeys();
  else compareBehind(walk, pair, 'items', compareKeys);
}

function compareContents(walk: Walk, pair: Pair): void {
  if (bytesOf(pair.received)) return compareBytes(walk, pair);
  if (ArrayBuffer.isView(pair.received)) {
    return compareItems(
      walk,
      pair,
      Array.from(pair.received as Int8Array),
      Array.from(pair.expected as Int8Array),
    );
  }

  const [received, expected] = [
    take(pair.received as Iterable<unknown>),
    take(pair.expected as Iterable<unknown>),
  ];
  if (received.length === MOST_ITEMS || expected.length === MOST_ITEMS) {
    walk.skip(pair.at, 'yields more than a million items, and only those were compared');
  }
  const holder = pair.received as object;
  const compareInOrder = (): void =>
    compareItems(walk, pair, received, expected, {
      holder: 'iterable',
      step: (index, expectedIndex) =>
        isImmutable(holder, 'INDEXED')
          ? stepTo(pair.at, 'entry', index, received.length, expectedIndex)
          : stepTo(pair.at, 'inside', `item ${index}`, received.length, `item ${expectedIndex}`),
    });
  if (!isNamedList(holder) && !isImmutable(holder, 'KEYED') && !isImmutable(holder, 'RECORD'))
    return compareInOrder();

  // These are read by name, as long as no name repeats. Their order counts all the same.
  const [byName, wantedByName] = [new Map(received as Entry[]), new Map(expected as Entry[])];
  if (byName.size < received.length || wantedByName.size < expected.length) return compareInOrder();
  walk.orElse(() => compareMaps(walk, pair, byName, wantedByName), compareInOrder);
}

function take(iterable: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const item of iterable) if (items.push(item) === MOST_ITEMS) break;
  return items;
}
