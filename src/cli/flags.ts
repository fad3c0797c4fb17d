import { parseArgs } from 'node:util';
import type { ParseArgsConfig } from 'node:util';
import { didYouMean } from '../text/suggest.js';

export type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Flags> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** Source that is in no file: the code of `-e`, or without `code` standard input. */
export interface InlineArgument {
  code: string | undefined;
  filename: string | undefined;
}

const SOURCE_FLAGS = {
  eval: { type: 'string', short: 'e', multiple: true },
  'stdin-filename': { type: 'string' },
} as const;

/**
 * An option may be spelt as in the API (`--argsIgnorePattern`) or with Perl's one dash (`-newlex`),
 * and a switch given as `=true` or `=false`.
 */
function respell(argument: string, known: Flags): string {
  const [, written, value] = /^--?([\w-]+)(?:=(.*))?$/s.exec(argument) ?? [];
  const name = written?.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (name === undefined || !Object.hasOwn(known, name)) return argument;
  if (value === 'false' && `no-${name}` in known) return `--no-${name}`;
  return value === undefined || (value === 'true' && known[name]?.type === 'boolean')
    ? `--${name}`
    : `--${name}=${value}`;
}

/** The arguments as `parseArgs` wants them. Code, and all that follows `--`, is left as it is. */
function normalize(args: readonly string[], known: Flags): string[] {
  const pending = args.toReversed();
  const normal: string[] = [];
  for (let argument = pending.pop(); argument !== undefined; argument = pending.pop()) {
    if (argument === '--') return [...normal, argument, ...pending.toReversed()];
    const takesCode = 'eval' in known && ['-e', '--eval'].includes(argument) && pending.length > 0;
    if (takesCode) normal.push(`--eval=${pending.pop()}`);
    else {
      // Perl's -MO=Xref,-r,-d joins its flags with commas.
      const flags = /^-[^-e]/.test(argument) ? argument.split(/,(?=-[a-z])/i) : [argument];
      normal.push(...flags.map((flag) => respell(flag, known)));
    }
  }
  return normal;
}

/** `parseArgs` takes `-newlx` for five flags and names only `-n`. */
function unknownOption(flag: string, args: readonly string[], known: Flags): string {
  const whole = args.find((argument) => /^-[a-z]{3}/.test(argument) && argument.includes(flag.slice(1)));
  const written = flag.startsWith('--') ? flag : whole;
  if (written === undefined) return `Unknown option ${flag}.`;
  const names = Object.keys(known).map((name) => `--${name}`);
  return `Unknown option ${written}.${didYouMean(written, names)}`;
}

/** Parses a command's arguments. An error names the flag, and the nearest one if it is unknown. */
export function parseOwnFlags<Known extends Flags>(
  command: string,
  given: string[],
  options: Known,
): Parsed<Known> {
  const args = normalize(given, options);
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const flag = code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' ? /'(.*?)'/.exec(message)?.[1] : undefined;
    const cause = flag ? unknownOption(flag, args, options) : message;
    throw new Error(`${cause}\nRun vitest-explain ${command} --help for the options.`, { cause: error });
  }
}

/** The same for a command that reads source. `-e CODE` and `-` come back among the positionals, `-e` first. */
export function parseFlags<Known extends Flags>(
  command: string,
  args: string[],
  options: Known,
): { values: Parsed<Known>['values']; positionals: (string | InlineArgument)[] } {
  const parsed = parseOwnFlags<typeof SOURCE_FLAGS>(command, args, { ...options, ...SOURCE_FLAGS });
  const { eval: lines, 'stdin-filename': filename, ...values } = parsed.values;
  const positionals = [
    ...(lines ? [{ code: lines.join('\n'), filename }] : []),
    ...parsed.positionals.map((argument) => (argument === '-' ? { code: undefined, filename } : argument)),
  ];
  const inlineCount = positionals.filter((argument) => typeof argument !== 'string').length;
  if (inlineCount > 1) throw new Error('Give either - or -e, and - only once.');
  if (inlineCount === 0 && filename !== undefined)
    throw new Error('--stdin-filename names the source of - or -e. Add one of them.');
  return { values: values as Parsed<Known>['values'], positionals };
}
