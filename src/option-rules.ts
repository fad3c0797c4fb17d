// The checking of options, for every part of the package. Each part lists its own rules.
import { escapeControls } from './text/escape.js';
import { didYouMean } from './text/suggest.js';

export interface OptionRule {
  accepts: (value: unknown) => boolean;
  /** The same in words. It follows "must be". */
  wanted: string;
}

export type OptionRules<Name extends PropertyKey = string> = Readonly<Record<Name, OptionRule>>;

/** How one part of the package speaks of its options. */
export interface Manner {
  /** Goes before the message of an error. */
  prefix?: string;
  /** Prints a value that was refused. */
  show?: (value: unknown) => string;
  /** Writes an option's name as the user would type it. */
  spell?: (name: string) => string;
  /** Tells an object that was passed where the options belong, such as a date. */
  isMisplaced?: (value: object) => boolean;
  /** The class of the error for a wrong value. Any other fault is a TypeError. */
  WrongValue?: new (message: string) => Error;
}

export const SWITCH: OptionRule = { accepts: (value) => typeof value === 'boolean', wanted: 'true or false' };

export function oneOf(...choices: string[]): OptionRule {
  return { accepts: (value) => choices.includes(value as string), wanted: `one of ${choices.join(', ')}` };
}

function showBriefly(value: unknown): string {
  if (Object(value) === value) return Array.isArray(value) ? 'an array' : 'an object';
  return escapeControls(typeof value === 'string' ? `"${value}"` : String(value));
}

/** Why this is no object of options, if it is not. */
export function shapeProblem(options: unknown, rules: OptionRules, manner: Manner = {}): string | undefined {
  const { show = showBriefly, isMisplaced = Array.isArray } = manner;
  if (typeof options === 'object' && options !== null && !isMisplaced(options)) return undefined;
  return `The options must be an object, not ${show(options)}. Use { ${Object.keys(rules).join(', ')} }.`;
}

/** What is wrong with one option, if anything. One that is undefined counts as left out. */
export function optionProblem(
  name: string,
  value: unknown,
  rules: OptionRules,
  manner: Manner = {},
): string | undefined {
  const { show = showBriefly, spell = String } = manner;
  const known = Object.keys(rules);
  const rule = known.includes(name) ? rules[name] : undefined;
  if (!rule) {
    const advice = didYouMean(name, known) || ` The options are ${known.join(', ')}.`;
    return `Unknown option ${showBriefly(name)}.${advice}`;
  }
  if (value === undefined || rule.accepts(value)) return undefined;
  return `The option ${spell(name)} must be ${rule.wanted}, not ${show(value)}.`;
}

/** Throws on an unknown option or a wrong value. Gives the options that are not undefined. */
export function checkOptions<Options extends object>(
  options: Options,
  rules: OptionRules<keyof Options>,
  manner: Manner = {},
): Partial<Options> {
  const { prefix = '', WrongValue = TypeError } = manner;
  const wrongShape = shapeProblem(options, rules, manner);
  if (wrongShape) throw new TypeError(prefix + wrongShape);
  const names = new Set([...Object.keys(options), ...Object.keys(rules)]);
  const entries = [...names].map((name): [string, unknown] => [name, Reflect.get(options, name)]);
  for (const [name, value] of entries) {
    const problem = optionProblem(name, value, rules, manner);
    if (problem) throw new (Object.hasOwn(rules, name) ? WrongValue : TypeError)(prefix + problem);
  }
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Partial<Options>;
}
