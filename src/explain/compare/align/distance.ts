import { tagOf } from '../../../text/tag.js';
import { hasFace } from '../../values/faces.js';
import { isAsymmetric, isIterable, isObject } from '../../values/kinds.js';
import { read } from '../../values/placeholders.js';
import type { Walk } from '../finding.js';
import { Rule, type Rules } from '../rules.js';

const MAX_DEPTH = 4;
const MOST_KEYS = 200;

function isRecord(value: unknown): value is object {
  return (
    isObject(value) &&
    tagOf(value) === 'Object' &&
    !isIterable(value) &&
    !isAsymmetric(value) &&
    !hasFace(value)
  );
}

/** About how many differences two values would be told as. It aligns nothing, so its cost is bounded. */
export function distance(walk: Walk, received: unknown, expected: unknown, rules: Rules, depth = 0): number {
  if (walk.equal(received, expected, rules)) return 0;
  try {
    return distanceWithin(walk, received, expected, rules, depth);
  } catch {
    // A value that throws when read is one difference.
    return 1;
  }
}

function distanceWithin(
  walk: Walk,
  received: unknown,
  expected: unknown,
  rules: Rules,
  depth: number,
): number {
  const areLists = Array.isArray(received) && Array.isArray(expected);
  if (depth === MAX_DEPTH || !(areLists || (isRecord(received) && isRecord(expected)))) return 1;
  if (areLists && received.length !== expected.length) return Math.abs(received.length - expected.length);

  const [got, wanted] = [received as object, expected as object];
  const keys = new Set([...Object.keys(wanted), ...(rules & Rule.Subset ? [] : Object.keys(got))]);
  let sum = 0;
  for (const key of [...keys].slice(0, MOST_KEYS))
    sum += distance(walk, read(got, key), read(wanted, key), rules, depth + 1);
  return Math.max(sum, 1);
}
