import { types } from 'node:util';
import { compareText } from '../../source/files/paths.js';
import { messageOf } from '../../text/message.js';
import { compileSelector, type Selector } from '../../source/selectors.js';
import { oneOf, type OptionRule, type OptionRules, SWITCH } from '../../option-rules.js';
import { tagOf } from '../../text/tag.js';
import { givenOptions, isPattern, isString, STRINGS } from '../options.js';
import type { UnusedVarsOptions } from './types.js';

type PatternName = (typeof PATTERN_NAMES)[number];
type Defaulted = keyof typeof DEFAULTS;

/** The options, checked, compiled and with their defaults. */
export interface Settings extends Required<Pick<UnusedVarsOptions, Defaulted>> {
  /** True ignores a name, and false overrides the rules that go by name. */
  names: ReadonlyMap<string, boolean>;
  namePatterns: RegExp[];
  patterns: Partial<Record<PatternName, RegExp>>;
  selectors: Selector[];
  ignoreIf: UnusedVarsOptions['ignoreIf'];
  jsxRuntime: UnusedVarsOptions['jsxRuntime'];
  cache: UnusedVarsOptions['cache'];
  /** Differs between any two sets of options that may give different findings, `ignoreIf` apart. */
  fingerprint: string;
}

const DEFAULTS = {
  ignoreUnderscored: true,
  vars: 'all',
  args: 'after-used',
  caughtErrors: 'all',
  ignoreRestSiblings: true,
  ignoreUsingDeclarations: true,
  ignoreClassWithStaticInitBlock: true,
} as const;

const PATTERN_NAMES = [
  'varsIgnorePattern',
  'argsIgnorePattern',
  'caughtErrorsIgnorePattern',
  'destructuredArrayIgnorePattern',
] as const;

// Perl has no booleans, so its users write 1 and 0.
const SWITCH_VALUES = new Set<unknown>([true, false, 1, 0]);

function isRecord(value: unknown): value is Record<string, unknown> {
  return tagOf(value) === 'Object';
}

function isSwitchRecord(value: unknown): boolean {
  return isRecord(value) && Object.values(value).every((item) => SWITCH_VALUES.has(item));
}

const PATTERN: OptionRule = { accepts: isPattern, wanted: 'a string or a RegExp' };

const RULES: OptionRules<keyof UnusedVarsOptions> = {
  ignoreVars: {
    accepts: (value) => isSwitchRecord(value) || [value].flat().every(isPattern),
    wanted: 'an array of names and RegExps, or a record of name to boolean (or 1 or 0)',
  },
  ignoreUnderscored: SWITCH,
  ignoreIf: { accepts: (value) => typeof value === 'function', wanted: 'a function' },
  ignoreSelectors: STRINGS,
  vars: oneOf('all', 'local'),
  args: oneOf('after-used', 'all', 'none'),
  caughtErrors: oneOf('all', 'none'),
  varsIgnorePattern: PATTERN,
  argsIgnorePattern: PATTERN,
  caughtErrorsIgnorePattern: PATTERN,
  destructuredArrayIgnorePattern: PATTERN,
  ignoreRestSiblings: SWITCH,
  ignoreUsingDeclarations: SWITCH,
  ignoreClassWithStaticInitBlock: SWITCH,
  reportUsedIgnorePattern: {
    accepts: (value) => value === false,
    wanted: 'false (only unused names are reported)',
  },
  enableAutofixRemoval: { accepts: isSwitchRecord, wanted: 'an object such as { imports: false }' },
  jsxRuntime: oneOf('classic', 'automatic'),
  cache: SWITCH,
};

function compilePatterns(options: UnusedVarsOptions): Settings['patterns'] {
  const patterns: Settings['patterns'] = {};
  for (const name of PATTERN_NAMES) {
    const pattern = options[name];
    try {
      // As in ESLint, an empty pattern is no pattern.
      if (pattern) patterns[name] = isString(pattern) ? new RegExp(pattern, 'u') : pattern;
    } catch (error) {
      throw new TypeError(`The option ${name} is not a valid pattern. ${messageOf(error)}`, { cause: error });
    }
  }
  return patterns;
}

/** A promise is truthy, and would ignore every finding. */
function refusingPromises(ignoreIf: NonNullable<Settings['ignoreIf']>): Settings['ignoreIf'] {
  return (name, finding) => {
    const answer = ignoreIf(name, finding);
    if (types.isPromise(answer))
      throw new TypeError(
        'The option ignoreIf returned a promise. The check is synchronous: return true or false.',
      );
    return answer;
  };
}

function fingerprintOf(options: UnusedVarsOptions): string {
  const relevant = Object.entries({ ...DEFAULTS, ...options, ignoreIf: undefined, cache: undefined })
    .filter(([, value]) => value !== undefined)
    .toSorted(([a], [b]) => compareText(a, b));
  return JSON.stringify(relevant, (_key, value: unknown) =>
    types.isRegExp(value) ? [{ pattern: String(value) }] : value,
  );
}

export function settingsFrom(given: UnusedVarsOptions | undefined): Settings {
  const options = givenOptions(given, RULES);
  const { ignoreVars = [], ignoreSelectors = [], ignoreIf, jsxRuntime, cache } = options;
  const listed: unknown[] = [ignoreVars].flat();
  const names = isRecord(ignoreVars)
    ? Object.entries(ignoreVars).map(([name, value]): [string, boolean] => [name, Boolean(value)])
    : listed.filter(isString).map((name): [string, boolean] => [name, true]);
  return {
    ...DEFAULTS,
    ...options,
    names: new Map(names),
    namePatterns: listed.filter(types.isRegExp),
    patterns: compilePatterns(options),
    selectors: [ignoreSelectors].flat().map((text) => compileSelector(text)),
    ignoreIf: ignoreIf && refusingPromises(ignoreIf),
    jsxRuntime,
    cache,
    fingerprint: fingerprintOf(options),
  };
}
