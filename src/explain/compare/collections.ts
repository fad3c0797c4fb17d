import { lengthCause, loneMemberCause, type Sizes } from '../causes/order.js';
import { isAsymmetric, isObject } from '../values/kinds.js';
import { ABSENT } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import type { Pair, Walk } from './finding.js';
import { joinByKey } from './identifying-key.js';
import { reportLoneKeys } from './lone-keys.js';
import { indexesOf, joinEqual, Partners, Sides } from './matching.js';
import { type Step, stepTo } from './path.js';
import { Rule } from './rules.js';
import { NEAR, similarity } from './similarity.js';

type Side = 'received' | 'expected';

/**
 * The items of one side, among `suspects`, that are equal to no item of the other. As in Vitest,
 * several may lean on the same one. Stops early, with at least one found, when the search grows costly.
 */
function withoutEqual(sides: Sides, side: Side, suspects: readonly number[], pair: Pair): number[] {
  if (suspects.length === 0) return [];
  const { walk, hashes } = sides;
  const other = side === 'received' ? 'expected' : 'received';
  const everyOther = indexesOf(sides[other]);
  const buckets = sides.buckets(other, everyOther);

  const found: number[] = [];
  for (const index of suspects) {
    const matches = (candidate: number): boolean =>
      side === 'received' ? sides.equal(index, candidate) : sides.equal(candidate, index);
    const likely = buckets.get(hashes[side][index] as number) ?? [];
    if ((index < everyOther.length && matches(index)) || likely.some(matches)) continue;
    if (!hashes.exact && everyOther.some(matches)) continue;
    found.push(index);
    if (walk.deciding) break;
    if (!walk.afford(hashes.exact ? likely.length : everyOther.length) && index !== suspects.at(-1)) {
      walk.skip(pair.at, 'may differ in more members; the search stopped there');
      break;
    }
  }
  return found;
}

/** The unmatched items of both sides. Undefined when Vitest calls the two collections equal. */
function unmatched(
  sides: Sides,
  pair: Pair,
  isShared: (side: Side, index: number) => boolean,
): Record<Side, number[]> | undefined {
  const find = (side: Side): number[] =>
    withoutEqual(
      sides,
      side,
      indexesOf(sides[side]).filter((index) => !isShared(side, index)),
      pair,
    );
  const sameSize = sides.received.length === sides.expected.length;
  if (sides.walk.deciding && !sameSize) return { received: [], expected: [] };
  // Vitest looks for the members of its first operand only.
  const first = pair.rules & Rule.Swapped ? 'expected' : 'received';
  const lost = find(first);
  if (sameSize && lost.length === 0) return undefined;
  const rest = sides.walk.deciding ? [] : find(first === 'received' ? 'expected' : 'received');
  return first === 'received' ? { received: lost, expected: rest } : { received: rest, expected: lost };
}

/** Pairs unmatched items that are alike enough to be shown as one that changed. */
function pairAlike(
  sides: Sides,
  lone: Record<Side, number[]>,
): { changed: [number, number][] } & Record<Side, number[]> {
  const { walk, rules } = sides;
  const rest = new Sides(
    walk,
    lone.received.map((index) => sides.received[index]),
    lone.expected.map((index) => sides.expected[index]),
    rules,
  );
  const partners = new Partners(rest);
  joinByKey(rest, partners);
  const [received, expected] = [partners.lone('received'), partners.lone('expected')];
  if (walk.afford(received.length * expected.length * 8)) {
    const scored = received.flatMap((from) =>
      expected.map((to) => ({
        from,
        to,
        score: similarity(walk, rest.received[from], rest.expected[to], rules),
      })),
    );
    for (const { from, to, score } of scored.toSorted((a, b) => b.score - a.score)) {
      // Two texts that merely share some letters are two members.
      if (score < (isObject(rest.expected[to]) ? NEAR : 0.6)) continue;
      if (partners.ofReceived[from] === -1 && partners.ofExpected[to] === -1) partners.join(from, to);
    }
  }
  const original = (side: Side, index: number): number => lone[side][index] as number;
  return {
    changed: [...partners.ofReceived].flatMap((to, from) =>
      to < 0 ? [] : [[original('received', from), original('expected', to)] as [number, number]],
    ),
    received: partners.lone('received').map((index) => original('received', index)),
    expected: partners.lone('expected').map((index) => original('expected', index)),
  };
}

/** The index of the one object among members that `other` otherwise has too, or -1. It needs no search for its partner. */
function onlyObject(members: readonly unknown[], other: Set<unknown>): number {
  const index = members.findIndex(isObject);
  const alone = index >= 0 && !other.has(members[index]) && !isAsymmetric(members[index]);
  return alone &&
    members.every((member, place) => place === index || (!isObject(member) && other.has(member)))
    ? index
    : -1;
}

export function compareSets(walk: Walk, pair: Pair, received: Set<unknown>, expected: Set<unknown>): void {
  const sides = new Sides(walk, [...received], [...expected], pair.rules);
  const member = (index: number): Step => stepTo(pair.at, 'inside', `member ${index}`, received.size);
  const [from, to] = [onlyObject(sides.received, expected), onlyObject(sides.expected, received)];
  if (from >= 0 && to >= 0 && received.size === expected.size) {
    return walk.visit(sides.received[from], sides.expected[to], member(from), pair.rules);
  }
  const lone = unmatched(sides, pair, (side, index) =>
    (side === 'received' ? expected : received).has(sides[side][index]),
  );
  if (!lone) return;
  if (walk.deciding) return walk.mismatch(pair);

  const sizes: Sizes = { holder: 'set', noun: 'member', received: received.size, expected: expected.size };
  if (lone.received.length + lone.expected.length === 0) return walk.mismatch(pair, [lengthCause(sizes)]);
  const { changed, ...rest } = pairAlike(sides, lone);
  for (const [got, wanted] of changed)
    walk.visit(sides.received[got], sides.expected[wanted], member(got), pair.rules);
  const [missing, extra] = [[loneMemberCause('missing', sizes)], [loneMemberCause('extra', sizes)]];
  for (const index of rest.expected) {
    walk.report({
      kind: 'missing',
      at: pair.at,
      received: ABSENT,
      expected: sides.expected[index],
      causes: missing,
    });
  }
  for (const index of rest.received) {
    walk.report({
      kind: 'extra',
      at: pair.at,
      received: sides.received[index],
      expected: ABSENT,
      causes: extra,
    });
  }
}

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
