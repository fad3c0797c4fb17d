import { OPTION_RULES, type Options } from '../../explain/options.js';
import { optionProblem, type OptionRules, shapeProblem, SWITCH } from '../../option-rules.js';

export interface ReporterOptions extends Options {
  /** Writes the failures and their groups to this file as JSON, relative to Vitest's root. Default: no file. */
  outputFile?: string;
  /** Prints every failure in full. Default: false, which prints the first three of each group and lists the rest. */
  showAll?: boolean;
  /** As for Vitest's default reporter: the live summary on a terminal. Default: true. */
  summary?: boolean;
  /** As for Vitest's default reporter. Default: whether the output is a terminal. */
  isTTY?: boolean;
}

export const REPORTER_RULES: OptionRules = {
  ...OPTION_RULES,
  outputFile: { accepts: (value) => typeof value === 'string' && value !== '', wanted: 'a file name' },
  showAll: SWITCH,
  summary: SWITCH,
  isTTY: SWITCH,
};

/** A wrong option is dropped and reported, because throwing would cost the user the whole run. */
export function siftOptions(
  given: unknown,
  rules = REPORTER_RULES,
): { options: ReporterOptions; problems: string[] } {
  const wrongShape = shapeProblem(given, rules);
  if (wrongShape) return { options: {}, problems: [`${wrongShape} They were ignored.`] };
  const checked = Object.entries(given as object).map(([name, value]) => ({
    name,
    value: value as unknown,
    problem: optionProblem(name, value, rules),
  }));
  return {
    options: Object.fromEntries(
      checked.filter(({ problem }) => !problem).map(({ name, value }) => [name, value]),
    ),
    problems: checked.flatMap(({ problem }) => (problem ? [`${problem} It was ignored.`] : [])),
  };
}

/** The options of `configure`. They reach a browser as JSON, which has no Infinity. */
export function workerOptions(options: ReporterOptions): Options {
  const entries = Object.entries(options).filter(([name]) => Object.hasOwn(OPTION_RULES, name));
  return Object.fromEntries(
    entries.map(([name, value]) => [name, value === Infinity ? Number.MAX_SAFE_INTEGER : value]),
  );
}

/** NO_COLOR wins over FORCE_COLOR, as it does for the rest of Vitest's output. */
export function terminalWantsColor(isTTY: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR || process.argv.includes('--no-color')) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTTY && TERM !== 'dumb';
}
