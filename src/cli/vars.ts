import { messageOf } from '../text/message.js';
import { check, exitCodeOf } from '../vars/unused/check.js';
import type { Report } from '../vars/unused/check.js';
import { findingWithFrame, summaryOf } from '../vars/unused/render.js';
import { settingsFrom } from '../vars/unused/settings.js';
import type { UnusedVarsOptions } from '../vars/unused/types.js';
import { parseFlags } from './flags.js';
import type { Flags } from './flags.js';
import { printNotes } from './notes.js';
import { startProgress } from './progress.js';
import { printLeftOut, selectArguments, sourceFlagsHelp } from './sources.js';

const HELP = `Usage: vitest-explain vars [targets] [options]

Finds unused variables. A target is a file, folder or glob, and one that starts with ! is left out.
With no other target it checks the project: tsconfig.json, else package.json's "files", else src and lib.
Vue and Svelte components are read with the compiler that their project has installed.

  --ignore-vars NAMES         Names, split by commas, or one /pattern/. May be repeated.
  --ignore-selectors SELECTOR Ignore what is declared in nodes that match. May be repeated.
  --no-ignore-underscored     Also report names that start with _
  --vars all|local            local leaves out the globals of scripts (default: all)
  --args after-used|all|none  Which parameters to check (default: after-used)
  --caught-errors all|none    Whether to check catch bindings (default: all)
  --vars-ignore-pattern REGEX
  --args-ignore-pattern REGEX
  --caught-errors-ignore-pattern REGEX
  --destructured-array-ignore-pattern REGEX
  --no-ignore-rest-siblings   Also report a in { a, ...rest }
  --no-ignore-using-declarations
  --no-ignore-class-with-static-init-block
  --jsx-runtime classic|automatic  (default: from pragmas and the nearest tsconfig)
${sourceFlagsHelp(27)}
  --no-cache                  Neither read nor write node_modules/.cache/vitest-explain
  --json                      Print the findings as a JSON array
  -h, --help

TEST_VERBOSE=1 shows the files and what was ignored and why. 2 adds each scope and its use counts.
Exit code: 0 clean, 1 findings, 2 something could not be checked.
`;

const VALUES = [
  'vars',
  'args',
  'caught-errors',
  'vars-ignore-pattern',
  'args-ignore-pattern',
  'caught-errors-ignore-pattern',
  'destructured-array-ignore-pattern',
  'jsx-runtime',
];
const SWITCHES = [
  'ignore-underscored',
  'ignore-rest-siblings',
  'ignore-using-declarations',
  'ignore-class-with-static-init-block',
  'cache',
].flatMap((name) => [name, `no-${name}`]);

const FLAGS: Flags = {
  ...Object.fromEntries(VALUES.map((name) => [name, { type: 'string' }])),
  ...Object.fromEntries(SWITCHES.map((name) => [name, { type: 'boolean' }])),
  'ignore-vars': { type: 'string', multiple: true },
  'ignore-selectors': { type: 'string', multiple: true },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
};

function namesOrPattern(value: string): (string | RegExp)[] {
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(value) ?? [];
  try {
    return source === undefined ? value.split(',').map((name) => name.trim()) : [new RegExp(source, flags)];
  } catch (error) {
    throw new Error(`--ignore-vars: ${messageOf(error)}`, { cause: error });
  }
}

/** Each flag is its option's name in kebab case. The values are checked along with the options. */
function optionsFrom(values: Record<string, unknown>): UnusedVarsOptions {
  const entries = Object.entries(values).map(([flag, value]) => {
    const name = flag.replace(/^no-/, '').replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
    if (flag === 'ignore-vars') return [name, (value as string[]).flatMap(namesOrPattern)];
    return [name, flag.startsWith('no-') ? false : value];
  });
  return Object.fromEntries(entries) as UnusedVarsOptions;
}

function asJson({ findings }: Report): string {
  const unused = findings.map((finding) => finding.unused);
  return JSON.stringify(unused, undefined, 2);
}

function asText(report: Report): string {
  return [...report.findings.map(findingWithFrame), summaryOf(report)].join('\n\n');
}

export function run(args: string[]): number {
  const { values, positionals } = parseFlags('vars', args, FLAGS);
  const { help, json, ...rest } = values;
  if (help) {
    process.stdout.write(HELP);
    return 0;
  }
  const settings = settingsFrom({ cache: true, ...optionsFrom(rest) });
  const progress = startProgress();
  const report = check(selectArguments(positionals), settings, {
    onFile: progress.onFile,
    onNote(note) {
      progress.clear();
      process.stderr.write(`${note}\n`);
    },
  });
  progress.clear();

  if (json || report.checked > 0) process.stdout.write(`${json ? asJson(report) : asText(report)}\n`);
  printNotes(report);
  printLeftOut(report, 'check');
  return exitCodeOf(report);
}
