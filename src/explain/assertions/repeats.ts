import { findCounterparts } from '../compare/counterparts.js';
import { Rule, STRICT_EQUAL } from '../compare/rules.js';
import type { Walker } from '../compare/walk.js';
import { isError, isObject } from '../values/kinds.js';
import { preview } from '../values/preview.js';
import { isOpen } from '../values/visibility.js';

/** Values past this many are taken to be like no other. */
export const MOST_COMPARED = 2000;
/** Values that print alike and still differ are compared with this many of their like, to keep the work linear. */
const MOST_RIVALS = 4;
/** A custom tester may accept values that are no repeats. */
const RULES = (STRICT_EQUAL & ~Rule.Testers) | Rule.Faces;

/** For each value, the index of the first that is certainly equal to it. That may be its own. */
export function firstAlike(walk: Walker, values: readonly unknown[]): number[] {
  const byPrint = new Map<string, number[]>();
  const firstOfObject = new Map<object, number>();
  // Two instances, such as events, may differ where no comparison looks.
  const areAlike = (one: unknown, other: unknown): boolean =>
    Object.is(one, other) ||
    (walk.provesEqual(one, other, RULES) &&
      !findCounterparts(one, other, ({ received }) => !isOpen(received) && !isError(received)));
  return values.map((value, index) => {
    if (index >= MOST_COMPARED) return index;
    const same = isObject(value) ? firstOfObject.get(value) : undefined;
    if (same !== undefined) return same;
    const print = preview(value, 200);
    const rivals = byPrint.get(print) ?? [];
    const first = rivals.find((rival) => areAlike(values[rival], value));
    if (first === undefined) byPrint.set(print, [...rivals.slice(1 - MOST_RIVALS), index]);
    if (isObject(value)) firstOfObject.set(value, first ?? index);
    return first ?? index;
  });
}
