import { notFoundCause } from '../causes/order.js';
import { type AsymmetricMatcher, builtInMatcherName, isAsymmetric, isObject } from '../values/kinds.js';
import { ownKeys } from '../values/own-keys.js';
import { ABSENT } from '../values/placeholders.js';
import type { Pair, Walk } from './finding.js';
import { comparePartially } from './keys.js';
import { stepTo } from './path.js';
import { type Host, Rule, type Rules } from './rules.js';
import { NEAR, rankBySimilarity } from './similarity.js';

/** For a pair with an asymmetric matcher on one side. The two containing matchers are entered; others only give a verdict. */
export function compareWithMatcher(walk: Walk, pair: Pair, host: Host): void {
  walk.overlook();
  const { received, expected } = pair;
  const dropped = Rule.ExactKeys | (host.subsetEntersMatchers() ? 0 : Rule.Subset);
  const rules = (pair.rules & ~dropped) | Rule.Swapped;
  if (!isAsymmetric(expected)) {
    if (!host.match(received as AsymmetricMatcher, expected, rules)) walk.mismatch(pair);
    return;
  }

  const name = builtInMatcherName(expected);
  const { sample } = expected;
  if (name === 'ObjectContaining' && isObject(sample) && Object(received) === received) {
    compareContainedKeys(walk, pair, sample, rules);
  } else if (name === 'ArrayContaining' && Array.isArray(sample) && Array.isArray(received)) {
    compareContainedItems(walk, { ...pair, rules }, received, sample);
  } else if (name === 'StringMatching' && typeof received === 'string') {
    // A global RegExp remembers where it last matched, so asking the matcher again could give another answer.
    if (!new RegExp(sample as RegExp).test(received)) walk.mismatch(pair);
  } else if (!host.match(expected, received, rules)) {
    const message = walk.deciding ? undefined : host.objection?.(expected, received);
    walk.mismatch(
      pair,
      message === undefined ? undefined : [{ id: 'matcher', summary: `fails ${name}`, message }],
    );
  }
}

function compareContainedKeys(walk: Walk, pair: Pair, sample: object, rules: Rules): void {
  comparePartially(
    walk,
    { ...pair, expected: sample, rules },
    ownKeys(sample),
    (key) => key in (pair.received as object),
  );
}

/** Each search for the closest item reads the whole array. */
const MOST_SEARCHES = 20;
/** What trying one item costs, in steps of the walk. */
const SEARCH_COST = 4;

function compareContainedItems(walk: Walk, pair: Pair, items: unknown[], wanted: unknown[]): void {
  const taken = new Set<number>();
  const absent: unknown[] = [];
  // The next wanted item usually follows the last one found, so the search starts there.
  let next = 0;
  for (const item of wanted.filter(() => true)) {
    let tried = 0;
    const matches = (index: number): boolean => index in items && walk.equal(items[index], item, pair.rules);
    while (tried < items.length && !matches((next + tried) % items.length)) tried++;
    if (tried < items.length) {
      taken.add((next + tried) % items.length);
      next = (next + tried + 1) % items.length;
    } else if (walk.deciding) {
      return walk.mismatch(pair);
    } else {
      absent.push(item);
    }
    // Vitest searched as far as the first absent item, so only the searches after that are extra work.
    if (absent.length > 0 && !walk.afford(tried * SEARCH_COST)) {
      walk.skip(pair.at, 'may lack more of the items of arrayContaining; the search stopped there');
      break;
    }
  }

  absent.forEach((item, order) => {
    const ranked = order < MOST_SEARCHES ? rankBySimilarity(walk, items, item, pair.rules) : [];
    const closest = ranked.find(({ index }) => !taken.has(index) && index in items);
    if (closest && closest.score >= NEAR) {
      taken.add(closest.index);
      const at = { ...stepTo(pair.at, 'key', closest.index, items.length), searched: items };
      walk.visit(items[closest.index], item, at, pair.rules);
    } else {
      walk.report({
        kind: 'missing',
        at: pair.at,
        received: ABSENT,
        expected: item,
        causes: [notFoundCause(items.length)],
        searched: items,
      });
    }
  });
}
