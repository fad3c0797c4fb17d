import { statOf } from '../source/files/paths.js';
import { languageOf } from '../source/language.js';
import { listLexicals } from '../vars/showlex/list-lexicals.js';
import { renderListings } from '../vars/showlex/render.js';
import type { LexicalListing } from '../vars/showlex/types.js';
import { parseFlags } from './flags.js';
import type { InlineArgument } from './flags.js';
import { jsonFormat, standardOutput } from './output.js';
import type { Format } from './output.js';
import { printView } from './print-view.js';
import { selectArguments, sourceFlagsHelp } from './sources.js';

const HELP = `Usage: vitest-explain showlex FILE [FUNCTION,...] [options]

Lists the lexical variables at the top level of a file, or those of the named functions.
FILE may also be a folder or a glob. A function is named as in xref: add, Cart.add, <anonymous>:12.

  --newlex               Print each name with its initial value
  --nosp                 Hide the specials: this, arguments and the like
  --all                  List the top level and every function
  --json                 Print the listings as a JSON array
${sourceFlagsHelp(22)}
  -h, --help

Exit code: 0 done, 2 a file could not be read or a function is unknown.
`;

const FLAGS = {
  newlex: { type: 'boolean', default: false },
  nosp: { type: 'boolean' },
  all: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

function textFormat(style: Parameters<typeof renderListings>[1]): Format<LexicalListing[]> {
  let count = 0;
  return {
    add: (listings) => (listings.length > 0 && count++ > 0 ? '\n' : '') + renderListings(listings, style),
    end: () => '',
  };
}

/** A shell turns `src/*.ts` into many arguments, which are not names of functions. */
function namesFunctions(argument: string | InlineArgument): argument is string {
  return (
    typeof argument === 'string' && (languageOf(argument) === undefined || statOf(argument) === undefined)
  );
}

export function run(args: string[]): number | Promise<number> {
  const { values, positionals } = parseFlags('showlex', args, FLAGS);
  const { help, json, ...switches } = values;
  if (help) {
    process.stdout.write(HELP);
    return 0;
  }
  const [target, ...rest] = positionals;
  if (target === undefined) throw new Error('Name a file: vitest-explain showlex FILE [FUNCTION,...]');
  const selection = selectArguments([target, ...rest.filter((argument) => !namesFunctions(argument))]);
  const functions = rest
    .filter(namesFunctions)
    .flatMap((list) => list.split(',').map((name) => name.trim()))
    .filter(Boolean);
  const style = { newlex: switches.newlex, withFiles: selection.inputs.length > 1 };
  const format = json ? jsonFormat<LexicalListing[]>((listings) => listings) : textFormat(style);
  const results = listLexicals(selection.inputs, { ...switches, functions });
  return printView({ selection, results, format, output: standardOutput });
}
