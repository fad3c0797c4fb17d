import { tagOf } from '../../text/tag.js';
import { commonPrefixLength, commonSuffixLength } from '../values/common-ends.js';
import { faceOf, hasFace } from '../values/faces.js';
import { builtInMatcherName, isAsymmetric, isDomNode, isError, isObject, timeOf } from '../values/kinds.js';
import { read } from '../values/placeholders.js';
import type { Walk } from './finding.js';
import { Rule, type Rules } from './rules.js';

/** From this score on, two values are worth showing as one that was changed. */
export const NEAR = 0.45;

const MAX_DEPTH = 3;
const MAX_WIDTH = 24;
const LONGEST_TEXT = 400;

/**
 * How alike two values are, from 0 to 1, at a bounded cost. It only chooses which values to show
 * side by side; no cause or verdict rests on it.
 */
export function similarity(
  walk: Walk,
  received: unknown,
  expected: unknown,
  rules: Rules,
  depth = 0,
): number {
  if (Object.is(received, expected)) return 1;
  try {
    if (isAsymmetric(expected)) {
      if (builtInMatcherName(expected) === 'ObjectContaining') {
        return similarity(walk, received, expected.sample, rules | Rule.Subset, depth);
      }
      return walk.equal(received, expected, rules) ? 1 : 0;
    }
    // The fields behind a face are much the same in every object of its class.
    if (hasFace(received) || hasFace(expected)) {
      const [got, wanted] = [received, expected].map((value) => faceOf(value)?.content ?? value);
      const readsFields = rules & Rule.Subset && wanted === expected;
      if (!readsFields && depth < MAX_DEPTH && (got !== received || wanted !== expected)) {
        const score = similarity(walk, got, wanted, rules, depth + 1);
        const mixed = isObject(received) && isObject(expected) && (got === received || wanted === expected);
        return mixed ? Math.max(score, objectSimilarity(walk, received, expected, rules, depth)) : score;
      }
    }
    if (!isObject(received) || !isObject(expected)) return scalarSimilarity(received, expected);
    return objectSimilarity(walk, received, expected, rules, depth);
  } catch {
    return 0;
  }
}

function scalarSimilarity(received: unknown, expected: unknown): number {
  if (isObject(received) || isObject(expected)) return 0;
  if (typeof received === 'string' && typeof expected === 'string') return textSimilarity(received, expected);
  if (typeof received === 'number' && typeof expected === 'number') {
    const gap = Math.abs(received - expected) / (Math.abs(received) + Math.abs(expected));
    return gap < 1e-7 || received === expected ? 0.9 : 0.1;
  }
  if (typeof received === 'function' || typeof expected === 'function')
    return typeof received === typeof expected ? 0.3 : 0;
  return String(received) === String(expected) ? 0.9 : typeof received === typeof expected ? 0.1 : 0;
}

function textSimilarity(received: string, expected: string): number {
  const got = received.slice(0, LONGEST_TEXT).toLowerCase().trim();
  const wanted = expected.slice(0, LONGEST_TEXT).toLowerCase().trim();
  if (got === wanted) return 0.9;
  const prefix = commonPrefixLength(got, wanted);
  const agreeing = prefix + commonSuffixLength(got, wanted, prefix);
  return 0.1 + (0.6 * agreeing) / Math.max(got.length, wanted.length);
}

function objectSimilarity(
  walk: Walk,
  received: object,
  expected: object,
  rules: Rules,
  depth: number,
): number {
  const tag = tagOf(expected);
  if (tag !== tagOf(received) && !(rules & Rule.Subset)) return 0;
  if (tag === 'Date') return tagOf(received) === tag && timeOf(received) === timeOf(expected) ? 1 : 0.1;
  if (depth >= MAX_DEPTH) return 0.5;
  if (tag !== 'Object' && isDomNode(received) && isDomNode(expected)) {
    const markup = textSimilarity(
      received.outerHTML ?? received.nodeValue ?? '',
      expected.outerHTML ?? expected.nodeValue ?? '',
    );
    return received.nodeName === expected.nodeName ? markup : 0;
  }

  const keys = sampleKeys(expected);
  if (keys.length === 0) return walk.equal(received, expected, rules) ? 1 : 0.2;
  let total = 0;
  for (const key of keys) {
    if (!(key in received)) continue;
    total += 0.1 + 0.9 * similarity(walk, read(received, key), read(expected, key), rules, depth + 1);
  }
  const ignoresExtra = rules & Rule.Subset && !Array.isArray(expected);
  return total / (ignoresExtra ? keys.length : Math.max(keys.length, sampleKeys(received).length));
}

function sampleKeys(object: object): PropertyKey[] {
  if (Array.isArray(object) || ArrayBuffer.isView(object)) {
    return Array.from(
      { length: Math.min((object as unknown[]).length || 0, MAX_WIDTH) },
      (_, index) => index,
    );
  }
  const keys = Object.keys(object);
  if (isError(object)) keys.unshift('name', 'message');
  return keys.length > MAX_WIDTH ? keys.slice(0, MAX_WIDTH) : keys;
}

export interface Ranked {
  index: number;
  score: number;
}

const RANKED = 20;

/** The few candidates most like `expected`, best first, and the earliest of equals. */
export function rankBySimilarity(
  walk: Walk,
  candidates: readonly unknown[],
  expected: unknown,
  rules: Rules,
): Ranked[] {
  const best: Ranked[] = [];
  for (let index = 0; index < candidates.length; index++) {
    const score = similarity(walk, candidates[index], expected, rules);
    if (best.length === RANKED && score <= (best.at(-1) as Ranked).score) continue;
    const place = best.findIndex((other) => other.score < score);
    best.splice(place < 0 ? best.length : place, 0, { index, score });
    if (best.length > RANKED) best.pop();
  }
  return best;
}
