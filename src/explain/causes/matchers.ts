import type { Cause } from '../types.js';
import {
  type AsymmetricMatcher,
  builtInMatcherName,
  isObject,
  isPromise,
  nameOf,
  peek,
} from '../values/kinds.js';
import { reveal, truncate } from '../values/quote.js';
import { closestExcerpt } from './excerpt.js';
import { describeType, mismatchCause, UNAWAITED_PROMISE, withArticle } from './types.js';

export const CUSTOM_TESTER: Cause = {
  id: 'custom-tester',
  summary: 'is rejected by a custom equality tester',
  message: 'A custom equality tester says that these are not equal.',
};

const WANTED_TYPES: Readonly<Record<string, string>> = {
  StringContaining: 'a string',
  StringMatching: 'a string',
  NumberCloseTo: 'a number',
  ArrayContaining: 'an array',
};
const LOWER_CASE_TYPES = new Set([
  'String',
  'Number',
  'Boolean',
  'BigInt',
  'Symbol',
  'Function',
  'Object',
  'Array',
]);

/** Why an asymmetric matcher refused a value, as far as that can be told from outside it. */
export function matcherCauses(received: unknown, matcher: AsymmetricMatcher): Cause[] {
  const name = builtInMatcherName(matcher);
  if (name === undefined || matcher.inverse) return [];
  if (name === 'SchemaMatching') return schemaCauses(matcher);
  const allowsPromise = name === 'Any' && /Promise|Function/.test(nameOf(matcher.sample));
  if (isPromise(received) && /^[A-Z]/.test(name) && !allowsPromise) return [UNAWAITED_PROMISE];

  const got = describeType(received);
  const wanted = wantedType(name, matcher, received);
  if (wanted !== undefined && got !== wanted) return [mismatchCause('type', got, wanted)];
  if (typeof received !== 'string') return [];
  if (name === 'StringMatching') return patternCauses(received, matcher.sample as RegExp);
  if (name !== 'StringContaining') return [];
  // The indexes in a message count within the excerpt, which is not shown here.
  return (closestExcerpt(received, String(matcher.sample))?.causes ?? []).map((cause) => ({
    ...cause,
    summary: `has a part that ${cause.summary}`,
    message: `The closest part of the text ${cause.summary}.`,
  }));
}

function wantedType(name: string, matcher: AsymmetricMatcher, received: unknown): string | undefined {
  if (name === 'Anything') return 'a value';
  if (name === 'ObjectContaining')
    return isObject(received) && !Array.isArray(received) ? undefined : 'an object';
  if (name !== 'Any') return Object.hasOwn(WANTED_TYPES, name) ? WANTED_TYPES[name] : undefined;
  const className = reveal(nameOf(matcher.sample));
  if (describeType(received) === withArticle(`${className} instance`)) return undefined;
  return withArticle(LOWER_CASE_TYPES.has(className) ? className.toLowerCase() : className);
}

export function patternCauses(received: string, pattern: RegExp): Cause[] {
  const matches = (flags: string): boolean => new RegExp(pattern.source, flags).test(received);
  if (pattern.ignoreCase || matches(pattern.flags) || !matches(`${pattern.flags}i`)) return [];
  return [
    {
      id: 'case',
      summary: 'matches only if case is ignored',
      message: 'The pattern would match with the i flag.',
    },
  ];
}

/** Vitest keeps the result of the last validation on the matcher. */
function schemaCauses(matcher: AsymmetricMatcher): Cause[] {
  const result = peek(matcher, 'result') as { issues?: { message: string; path?: unknown[] }[] } | undefined;
  return (result?.issues ?? []).slice(0, 3).map(({ message, path = [] }) => {
    const place = path.map((step) => `.${String(isObject(step) ? peek(step, 'key') : step)}`).join('');
    const sentence = `The schema says${place && ` of ${place}`}: ${message}`;
    return { id: 'schema', summary: 'does not fit the schema', message: reveal(truncate(sentence, 200)) };
  });
}
