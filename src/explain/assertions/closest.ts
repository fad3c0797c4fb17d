import { formatCount } from '../../text/count.js';
import type { Rules } from '../compare/rules.js';
import { type Ranked, rankBySimilarity } from '../compare/similarity.js';
import type { Walker } from '../compare/walk.js';

/** The few candidates most like `expected`, the closest first. */
export function closestFirst(
  walk: Walker,
  candidates: readonly unknown[],
  expected: unknown,
  rules: Rules,
): Ranked[] {
  const ranked = rankBySimilarity(walk, candidates, expected, rules);
  // Similarity reads only the top of a value, so a tie is settled by comparing in full.
  const tied = ranked.filter(({ score }) => score === ranked[0]?.score);
  if (tied.length < 2) return ranked;
  const counts = new Map(tied.map((entry) => [entry, walk.count(candidates[entry.index], expected, rules)]));
  return [
    ...tied.toSorted((a, b) => (counts.get(a) ?? 0) - (counts.get(b) ?? 0)),
    ...ranked.slice(tied.length),
  ];
}

const OTHERS_LISTED = 3;
/** So few are all listed, since the least like may be the one that went wrong. */
const FEW = 8;

/** Notes that list the next closest after the first. */
export function listOthers(
  title: string,
  ranked: readonly Ranked[],
  total: number,
  describe: (index: number) => string,
): string[] {
  if (total < 2) return [];
  const listed =
    total <= FEW
      ? [...Array(total).keys()].filter((index) => index !== ranked[0]?.index).slice(0, total - 1)
      : ranked
          .slice(1, 1 + OTHERS_LISTED)
          .map(({ index }) => index)
          .toSorted((a, b) => a - b);
  const rest = total - 1 - listed.length;
  return [
    `${title}:`,
    ...listed.map((index) => `  ${describe(index)}`),
    ...(rest > 0 ? [`  and ${formatCount(rest)} more`] : []),
  ];
}
