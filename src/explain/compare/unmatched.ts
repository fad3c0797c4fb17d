import type { Pair } from './finding.js';
import { Buckets } from './align/buckets.js';
import { indexesOf, type Sides } from './align/matching.js';
import { Rule } from './rules.js';

export type Side = 'received' | 'expected';

/**
 * The items of one side, among `suspects`, that are equal to no item of the other. As in Vitest,
 * several may lean on the same one. Stops early, with at least one found, when the search grows costly.
 */
function withoutEqual(sides: Sides, side: Side, suspects: readonly number[], pair: Pair): number[] {
  if (suspects.length === 0) return [];
  const { walk, hashes } = sides;
  const other = side === 'received' ? 'expected' : 'received';
  const everyOther = indexesOf(sides[other]);
  const buckets = new Buckets(hashes[other], everyOther);

  const found: number[] = [];
  for (const index of suspects) {
    let tried = 0;
    const matches = (candidate: number): boolean => {
      tried++;
      return side === 'received' ? sides.equal(index, candidate) : sides.equal(candidate, index);
    };
    if (index < everyOther.length && matches(index)) continue;
    if (buckets.find(hashes[side][index] as number, matches) >= 0) continue;
    if (!hashes.exact && everyOther.some(matches)) continue;
    found.push(index);
    if (walk.deciding) break;
    if (!walk.afford(tried) && index !== suspects.at(-1)) {
      walk.skip(pair.at, 'may differ in more members; the search stopped there');
      break;
    }
  }
  return found;
}

/** The unmatched items of both sides. Undefined when Vitest calls the two collections equal. */
export function unmatched(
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
