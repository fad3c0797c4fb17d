import { lengthCause, loneMemberCause, type Sizes } from '../causes/order.js';
import { isAsymmetric, isObject } from '../values/kinds.js';
import { ABSENT } from '../values/placeholders.js';
import type { Pair, Walk } from './finding.js';
import { joinByKey } from './align/identifying-key.js';
import { Partners, Sides } from './align/matching.js';
import { type Holders, type Step, stepTo } from './path.js';
import { NEAR, similarity } from './similarity.js';
import { type Side, unmatched } from './unmatched.js';

const SMALL_SET = 12;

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
  const isSmall = [sides.received, sides.expected].every(
    (all) => all.length <= SMALL_SET && !all.some(isObject),
  );
  const sets: Holders | undefined = isSmall ? [sides.received, sides.expected] : undefined;
  for (const index of rest.expected) {
    walk.report({
      kind: 'missing',
      at: pair.at,
      received: ABSENT,
      expected: sides.expected[index],
      causes: missing,
      sets,
    });
  }
  for (const index of rest.received) {
    walk.report({
      kind: 'extra',
      at: pair.at,
      received: sides.received[index],
      expected: ABSENT,
      causes: extra,
      sets,
    });
  }
}
