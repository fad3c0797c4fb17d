import { HIDDEN_KEY, isTypo, keySpellingCauses, loneKeyCauses } from '../causes/keys.js';
import type { Cause } from '../types.js';
import { ABSENT } from '../values/placeholders.js';
import type { Pair, Walk } from './finding.js';
import type { Step } from './path.js';
import { NEAR, similarity } from './similarity.js';

const MOST_SPELLING_CHECKS = 2500;

interface LoneKeys<Key> {
  missing: readonly Key[];
  extra: readonly Key[];
  extraAllowed: boolean;
  step: (key: Key, expectedKey?: Key) => Step;
  valueOf: (side: 'received' | 'expected', key: Key) => unknown;
  isHidden?: (key: Key) => boolean;
}

/** Reports the keys that only one side has. A missing key and an extra one that is spelled like it are one difference. */
export function reportLoneKeys<Key>(walk: Walk, pair: Pair, keys: LoneKeys<Key>): void {
  const extra = new Set(keys.extra);
  const searchable = keys.missing.length * extra.size <= MOST_SPELLING_CHECKS;
  for (const key of keys.missing) {
    const expected = keys.valueOf('expected', key);
    const holdsAlike = (other: Key): boolean =>
      areAlike(walk, pair, keys.valueOf('received', other), expected, String(key));
    const slip = searchable ? findSlip(key, extra, holdsAlike) : undefined;
    if (slip) {
      extra.delete(slip.key);
      const at = keys.step(slip.key, key);
      walk.report({ kind: 'renamed', at, received: slip.key, expected: key, causes: slip.causes });
      walk.visit(keys.valueOf('received', slip.key), expected, at, pair.rules);
    } else {
      const causes = keys.isHidden?.(key) ? [HIDDEN_KEY] : loneKeyCauses('missing', expected);
      walk.report({ kind: 'missing', at: keys.step(key), received: ABSENT, expected, causes });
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
    });
  }
}

/** The longer a name, the less likely that another word is one letter away from it. */
function areAlike(walk: Walk, pair: Pair, received: unknown, expected: unknown, name: string): boolean {
  return (
    (name.length >= 7 && typeof received === typeof expected) ||
    similarity(walk, received, expected, pair.rules) >= NEAR
  );
}

function findSlip<Key>(
  wanted: Key,
  candidates: Iterable<Key>,
  holdsAlike: (key: Key) => boolean,
): { key: Key; causes: Cause[] } | undefined {
  for (const key of candidates) {
    const causes = keySpellingCauses(key, wanted);
    // `state` and `stats` are two words, unless they also hold much the same.
    if (causes.length > 0 && (!isTypo(causes) || holdsAlike(key))) return { key, causes };
  }
  return undefined;
}
