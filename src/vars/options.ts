import { inspect, types } from 'node:util';
import { checkOptions, type OptionRule, type OptionRules } from '../option-rules.js';

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isPattern = (value: unknown): value is string | RegExp =>
  isString(value) || types.isRegExp(value);

export const STRING: OptionRule = { accepts: isString, wanted: 'a string' };
export const STRINGS: OptionRule = {
  accepts: (value) => [value].flat().every(isString),
  wanted: 'an array of strings',
};

export function show(value: unknown): string {
  return inspect(value, { depth: 1, maxStringLength: 60, maxArrayLength: 10, breakLength: Infinity });
}

/** These options hold lists and records, so a refused value is shown with its content. */
export function givenOptions<Options extends object>(
  options: Options | undefined,
  rules: OptionRules<keyof Options>,
): Partial<Options> {
  return options === undefined ? {} : checkOptions(options, rules, { show });
}
