import { checkOptions, type Manner, oneOf, type OptionRules, SWITCH } from '../option-rules.js';

export interface Options {
  /** The most lines that an explanation takes. Default: 40. */
  maxLines?: number;
  /** The most characters that an explanation takes. Default: 4000. */
  maxChars?: number;
  /**
   * Colours `explain` and the reporter. An error's own message is always plain, as it also goes to files.
   * Default: `explain` is plain, and the reporter follows the terminal.
   */
  color?: boolean;
  /** Follows the explanation with a jest-diff of the whole values, outside the budget. Default: false. */
  fullDiff?: boolean;
  /** Ends an explained failure with the test's local variables, which may hold secrets. Default: false. */
  showLocals?: boolean;
}

const MATCHER_NAMES = ['toEqual', 'toStrictEqual', 'toMatchObject', 'toBe'] as const;

export interface CompareOptions extends Options {
  /** Whose rules to compare by. Default: those of `toEqual`, but looking inside ArrayBuffers too. */
  matcher?: (typeof MATCHER_NAMES)[number];
}

export type Settings = Required<Omit<Options, 'color'>> & Pick<CompareOptions, 'color' | 'matcher'>;

const LIMIT = {
  accepts: (value: unknown): boolean => value === Infinity || (Number.isInteger(value) && Number(value) > 0),
  wanted: 'a whole number above 0, or Infinity',
};

export const OPTION_RULES: OptionRules = {
  maxLines: LIMIT,
  maxChars: LIMIT,
  color: SWITCH,
  fullDiff: SWITCH,
  showLocals: SWITCH,
};

const MANNER: Manner = { prefix: 'vitest-explain: ' };

const DEFAULTS: Settings = { maxLines: 40, maxChars: 4000, fullDiff: false, showLocals: false };

// On the global object, as vi.resetModules() or a linked install can load this module twice.
const CONFIGURED = Symbol.for('vitest-explain.options');
const store = globalThis as { [CONFIGURED]?: Options };

/**
 * Sets the defaults for the matchers, `explain` and `compare`. Options that are not named keep
 * their values, and `undefined` puts one back to its default.
 */
export function configure(options: Options): void {
  checkOptions<object>(options, OPTION_RULES, MANNER);
  store[CONFIGURED] = { ...store[CONFIGURED], ...options };
}

function merge(...layers: (Options | undefined)[]): Settings {
  const given = layers
    .flatMap((layer) => Object.entries(layer ?? {}))
    .filter(([, value]) => value !== undefined);
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}

/** The settings for one call of `explain` or `compare`. */
export function settingsForCall(options: CompareOptions = {}): Settings {
  checkOptions<object>(options, { ...OPTION_RULES, matcher: oneOf(...MATCHER_NAMES) }, MANNER);
  return merge(store[CONFIGURED], options);
}

/** The settings for a failed matcher. `configure` is nearer to the test, so it wins over the reporter. */
export function settingsForFailure(fromReporter: Options | undefined): Settings {
  return merge(fromReporter, store[CONFIGURED]);
}
