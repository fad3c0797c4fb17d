import { readFileSync } from 'node:fs';
import { builtFile } from '../on-demand.js';
import { escapeControls } from '../text/escape.js';
import { messageOf } from '../text/message.js';
import { run as age } from './age.js';
import { run as showlex } from './showlex.js';
import { run as vars } from './vars.js';
import { run as xref } from './xref.js';

interface Command {
  summary: string;
  /** Gives the exit code, or throws if it cannot run. */
  run: (args: string[]) => number | Promise<number>;
}

const COULD_NOT_RUN = 2;

const COMMANDS = new Map<string, Command>([
  ['vars', { summary: 'Find unused variables', run: vars }],
  ['xref', { summary: 'List every definition and use of each name', run: xref }],
  ['showlex', { summary: 'List the lexical variables of a file or function', run: showlex }],
  ['age', { summary: 'Give the age, or range of ages, for a birth date', run: age }],
]);

const HELP = `Usage: vitest-explain <command> [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`).join('\n')}

Run vitest-explain help <command> for a command's options.
vars, xref and showlex also read source from standard input (-) or from an argument (-e CODE).
Exit code: 0 clean, 1 findings, 2 could not run.
`;

function version(): string {
  const manifest = readFileSync(builtFile('../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(HELP);
    return COULD_NOT_RUN;
  }
  const [topic] = args;
  if (['--help', '-h', 'help'].includes(name) && topic !== undefined)
    return main(COMMANDS.has(topic) ? [topic, '--help'] : [topic]);
  if (['--help', '-h', 'help', '--version', '-v'].includes(name)) {
    process.stdout.write(name.includes('v') ? `${version()}\n` : HELP);
    return 0;
  }
  const command = COMMANDS.get(name);
  if (!command) throw new Error(`Unknown command "${name}". Use one of: ${[...COMMANDS.keys()].join(', ')}.`);
  return command.run(args);
}

/** Runs the command line, and sets the exit code. Never rejects. */
export async function runCommand(args: string[]): Promise<void> {
  // A reader such as `head` closes the pipe once it has enough. That is no failure of ours.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') process.exit();
      if (stream === process.stdout) process.stderr.write(`vitest-explain: cannot write: ${error.message}\n`);
      process.exit(COULD_NOT_RUN);
    });
  }

  try {
    process.exitCode = await main(args);
  } catch (error) {
    process.stderr.write(`vitest-explain: ${messageOf(error).split('\n').map(escapeControls).join('\n')}\n`);
    process.exitCode = COULD_NOT_RUN;
  }
}
