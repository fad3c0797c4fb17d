import { HIDDEN_KEY, loneKeyCauses } from '../causes/keys.js';
import { type Slip, slipBetween } from '../causes/spelling.js';
import { hasFace } from '../values/faces.js';
import { isIterable } from '../values/kinds.js';
import { ABSENT } from '../values/placeholders.js';
import type { Pair, Walk } from './finding.js';
import type { Step } from './path.js';

const MOST_SPELLING_CHECKS = 2500;
const MOST_BESIDE = 30;

interface LoneKeys<Key> {
  missing: readonly Key[];
  extra: readonly Key[];
  extraAllowed: boolean;
  step: (key: Key, expectedKey?: Key) => Step;
  valueOf: (side: 'received' | 'expected', key: Key) => unknown;
  isHidden?: (key: Key) => boolean;
}

/**
 * Reports the keys that only one side has. A missing key and an extra one that is spelled like it are one
 * difference, unless extra keys are allowed: then nothing says that the other is a mistake, and it is only shown.
 */
export function reportLoneKeys<Key>(walk: Walk, pair: Pair, keys: LoneKeys<Key>): void {
  const extra = new Set(keys.extra);
  const searchable = keys.missing.length * extra.size <= MOST_SPELLING_CHECKS;
  const fieldsOf = (names: readonly Key[]): object =>
    Object.fromEntries(names.slice(0, MOST_BESIDE).map((name) => [name, keys.valueOf('received', name)]));
  // The keys of a value with a face are its internals, so it is shown whole.
  const whole = keys.extraAllowed && (hasFace(pair.received) || isIterable(pair.received));
  let others = whole
    ? (pair.received as object)
    : keys.extraAllowed && extra.size > 0
      ? fieldsOf(keys.extra)
      : undefined;
  const objects = keys.extraAllowed ? undefined : ([pair.received, pair.expected] as const);
  for (const key of keys.missing) {
    const expected = keys.valueOf('expected', key);
    const holdsSame = (other: Key): boolean =>
      walk.equal(keys.valueOf('received', other), expected, pair.rules);
    const slip = searchable ? findSlip(key, extra, holdsSame) : undefined;
    if (slip && !keys.extraAllowed) {
      extra.delete(slip.key);
      const at = keys.step(slip.key, key);
      walk.report({ kind: 'renamed', at, received: slip.key, expected: key, causes: slip.causes });
      walk.visit(keys.valueOf('received', slip.key), expected, at, pair.rules);
    } else if (keys.isHidden?.(key)) {
      const received = holdsSame(key) ? ABSENT : keys.valueOf('received', key);
      walk.report({ kind: 'missing', at: keys.step(key), received, expected, causes: [HIDDEN_KEY] });
    } else {
      const beside = slip ? fieldsOf([slip.key]) : others;
      if (!slip) others = undefined;
      const causes = loneKeyCauses('missing', expected);
      walk.report({
        kind: 'missing',
        at: keys.step(key),
        received: ABSENT,
        expected,
        causes,
        beside,
        objects,
      });
    }
  }
  if (keys.extraAllowed) return;
  for (const key of extra) {
    const received = keys.valueOf('received', key);
    walk.report({
      kind: 'extra',
      at: keys.step(key),
      received,
      expected: ABSENT,
      causes: loneKeyCauses('extra', received),
      objects,
    });
  }
}

function findSlip<Key>(
  wanted: Key,
  candidates: Iterable<Key>,
  holdsSame: (key: Key) => boolean,
): (Slip & { key: Key }) | undefined {
  for (const key of candidates) {
    const slip = slipBetween(key, wanted);
    if (slip && (!slip.doubtful || holdsSame(key))) return { ...slip, key };
  }
  return undefined;
}
