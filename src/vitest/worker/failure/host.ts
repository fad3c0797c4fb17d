import type * as Vitest from 'vitest';
import { type Host, Rule, type Rules } from '../../../explain/compare/rules.js';
import { type AsymmetricMatcher, builtInMatcherName } from '../../../explain/values/kinds.js';
import { serializerOf } from './serializers.js';
import { holds, matcherContext, type Method, type Tester } from '../internals.js';

type Quirks = Pick<Host, 'iterablesEverywhere' | 'subsetEntersMatchers'>;

const answers: Partial<Record<keyof Quirks, boolean>> = {};

/** Asks this Vitest what it does, which stays true where a table of versions would not. Few failures need to know. */
function quirksOf({ chai, expect }: typeof Vitest): Quirks {
  const that = chai.expect as unknown as typeof expect;
  const wider = (): object => ({ a: expect.objectContaining({ b: { x: 1, y: 2 } }) });
  return {
    iterablesEverywhere: () =>
      (answers.iterablesEverywhere ??= holds(() => that([new Set([1])]).not.toContainEqual(new Set([2])))),
    subsetEntersMatchers: () =>
      (answers.subsetEntersMatchers ??= !holds(() =>
        that({ a: { b: { x: 1 } } }).not.toMatchObject(wider()),
      )),
  };
}

/** An asymmetric matcher keeps no message, so this package's own are asked again as assertions. */
function objectionOf(
  { chai }: typeof Vitest,
  matcher: AsymmetricMatcher,
  value: unknown,
): string | undefined {
  const name = builtInMatcherName(matcher)?.replace(/^not\./, '');
  if (name !== 'toHaveAge' && name !== 'toBeAtLeastAge') return undefined;
  const assertion = matcher.inverse ? chai.expect(value).not : chai.expect(value);
  try {
    (Reflect.get(assertion, name) as Method).apply(assertion, matcher.sample as unknown[]);
    return undefined;
  } catch (error) {
    return (error as Error).message.split('\n', 1)[0];
  }
}

/** The running Vitest's custom testers and habits. */
export function hostOf(vitest: typeof Vitest): Host {
  const { equals, customTesters, utils } = matcherContext(vitest);
  const testersFor = (rules: Rules): Tester[] => [
    ...(rules & Rule.Testers ? customTesters : []),
    ...(rules & Rule.Iterables ? [utils.iterableEquality] : []),
    ...(rules & Rule.Subset ? [utils.subsetEquality] : []),
  ];
  const test = (first: unknown, second: unknown, rules: Rules): boolean | undefined => {
    const testers = testersFor(rules);
    for (const tester of customTesters) {
      const verdict = tester.call({ equals }, first, second, testers);
      if (verdict !== undefined) return Boolean(verdict);
    }
    return undefined;
  };
  return {
    ...quirksOf(vitest),
    test: customTesters.length > 0 ? test : undefined,
    print: serializerOf(vitest),
    objection: (matcher, value) => objectionOf(vitest, matcher, value),
    match: (matcher, value, rules) => Boolean(matcher.asymmetricMatch(value, testersFor(rules))),
  };
}
