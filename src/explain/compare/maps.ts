import { lengthCause } from '../causes/order.js';
import { isObject } from '../values/kinds.js';
import { preview } from '../values/preview.js';
import type { Pair, Walk } from './finding.js';
import { reportLoneKeys } from './lone-keys.js';
import { joinEqual, Partners, Sides } from './align/matching.js';
import { type Step, stepTo } from './path.js';
import { Rule } from './rules.js';
import { unmatched } from './unmatched.js';

export function compareMaps(
  walk: Walk,
  pair: Pair,
  received: Map<unknown, unknown>,
  expected: Map<unknown, unknown>,
): void {
  if (walk.deciding && received.size !== expected.size) return walk.mismatch(pair);
  const step = (key: unknown, expectedKey = key): Step =>
    isObject(key) || typeof key === 'function'
      ? stepTo(pair.at, 'inside', `entry ${preview(key, 40)}`, received.size)
      : stepTo(pair.at, 'entry', key, received.size, expectedKey);
  const visit = (key: unknown, expectedKey: unknown): void => {
    const [got, wanted] = [received.get(key), expected.get(expectedKey)];
    if (!walk.identical(got, wanted))
      walk.visit(got, wanted, walk.deciding ? undefined : step(key, expectedKey), pair.rules);
  };

  const keys = { received: [...received.keys()], expected: [...expected.keys()] };
  let extra = keys.received.filter((key) => !expected.has(key));
  let missing = keys.expected.filter((key) => !received.has(key));
  for (const key of keys.expected) if (received.has(key)) visit(key, key);

  // Keys that are not the same may still be equal. Whole entries are matched first, since equal keys can repeat.
  if (extra.some(isObject) || missing.some(isObject) || walk.isFuzzy(pair.rules & Rule.Testers)) {
    const entries = new Sides(
      walk,
      extra.map((key) => [key, received.get(key)]),
      missing.map((key) => [key, expected.get(key)]),
      pair.rules & ~Rule.Sparse,
    );
    const lone = unmatched(entries, pair, () => false);
    if (!lone) return;
    if (lone.received.length + lone.expected.length === 0) {
      return walk.mismatch(pair, [
        lengthCause({ holder: 'map', noun: 'entry', received: received.size, expected: expected.size }),
      ]);
    }
    if (walk.deciding) return walk.mismatch(pair);
    const loneKeys = new Sides(
      walk,
      lone.received.map((index) => extra[index]),
      lone.expected.map((index) => missing[index]),
      pair.rules,
    );
    const partners = new Partners(loneKeys);
    joinEqual(loneKeys, partners);
    partners.ofReceived.forEach(
      (to, from) => to >= 0 && visit(loneKeys.received[from], loneKeys.expected[to]),
    );
    extra = partners.lone('received').map((index) => loneKeys.received[index]);
    missing = partners.lone('expected').map((index) => loneKeys.expected[index]);
  }
  if (walk.deciding) return extra.length + missing.length > 0 ? walk.mismatch(pair) : undefined;
  reportLoneKeys(walk, pair, {
    missing,
    extra,
    extraAllowed: false,
    step,
    valueOf: (side, key) => (side === 'received' ? received : expected).get(key),
  });
}
