import { parseArgs } from 'node:util';
import type { ParseArgsConfig } from 'node:util';
import { didYouMean } from '../source/suggest.js';

export type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Flags> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** An option may be spelt as in the API (`--argsIgnorePattern`), and a switch given as `=true` or `=false`. */
function respell(argument: string, known: Flags): string {
  const [, written, value] = /^--([\w-]+)(?:=(.*))?$/s.exec(argument) ?? [];
  const name = written?.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (name === undefined || !Object.hasOwn(known, name)) return argument;
  if (value === 'false' && `no-${name}` in known) return `--no-${name}`;
  return value === undefined || (value === 'true' && known[name]?.type === 'boolean')
    ? `--${name}`
    : `--${name}=${value}`;
}

/** Parses a command's arguments. An error names the flag, and the nearest one if it is unknown. */
export function parseFlags<Known extends Flags>(
  command: string,
  args: string[],
  options: Known,
): Parsed<Known> {
  try {
    return parseArgs({
      args: args.map((argument) => respell(argument, options)),
      options,
      allowPositionals: true,
    });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const flag = code === 'ERR_PARSE_ARGS_UNKNOWN_OPTION' ? /'(.*?)'/.exec(message)?.[1] : undefined;
    const known = Object.keys(options).map((name) => `--${name}`);
    const cause = flag
      ? `Unknown option ${flag}.${flag.startsWith('--') ? didYouMean(flag, known) : ''}`
      : message;
    throw new Error(`${cause}\nRun vitest-explain ${command} --help for the options.`, { cause: error });
  }
}
