import { inspect, types } from 'node:util';
import { didYouMean } from '../source/suggest.js';

/** What an option accepts: a test, and the same in words. */
export type OptionRule = readonly [accepts: (value: unknown) => boolean, expected: string];

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isPattern = (value: unknown): value is string | RegExp =>
  isString(value) || types.isRegExp(value);

export const BOOLEAN: OptionRule = [(value) => typeof value === 'boolean', 'true or false'];
export const STRING: OptionRule = [isString, 'a string'];
export const STRINGS: OptionRule = [(value) => [value].flat().every(isString), 'an array of strings'];

export function oneOf(...choices: string[]): OptionRule {
  return [(value) => choices.includes(value as string), `one of ${choices.map(show).join(', ')}`];
}

export function show(value: unknown): string {
  return inspect(value, { depth: 1, maxStringLength: 60, maxArrayLength: 10, breakLength: Infinity });
}

/** Throws on an unknown option or a wrong value. One that is undefined counts as left out. */
export function checkOptions<Options extends object>(
  options: Options | undefined,
  rules: Readonly<Record<keyof Options, OptionRule>>,
): Partial<Options> {
  if (options === undefined) return {};
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new TypeError(`Options must be an object. Got ${show(options)}.`);
  const known = Object.keys(rules);
  const given = Object.entries(options).filter(
    ([name, value]) => value !== undefined || !known.includes(name),
  );
  for (const [name, value] of given) {
    if (!known.includes(name))
      throw new TypeError(
        `Unknown option "${name}".${didYouMean(name, known) || ` The options are ${known.join(', ')}.`}`,
      );
    const [accepts, expected] = rules[name as keyof Options];
    if (!accepts(value)) throw new TypeError(`Option "${name}" must be ${expected}. Got ${show(value)}.`);
  }
  return Object.fromEntries(given) as Partial<Options>;
}
