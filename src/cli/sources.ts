import { selectProject, selectTarget } from '../source/files/inputs.js';
import type { Selection } from '../source/files/inputs.js';
import { describeProblems, describeSkipped } from '../vars/incomplete.js';
import type { Verb } from '../vars/incomplete.js';
import type { InlineArgument } from './flags.js';
import { selectInline } from './inline-source.js';
import { tuneEngineFor } from './tune-engine.js';

/** The lines of a command's help for the flags that `parseFlags` adds. `width` is that of its first column. */
export function sourceFlagsHelp(width: number): string {
  return [
    ['-', 'Read the source from standard input'],
    ['-e, --eval CODE', 'Take the source from this argument'],
    ['--stdin-filename NAME', 'Treat the source of - or -e as this file'],
  ]
    .map(([flag = '', effect]) => `  ${flag.padEnd(width)} ${effect}`)
    .join('\n');
}

function selectAll(targets: readonly (string | InlineArgument)[]): Selection {
  const written = targets.filter((target) => typeof target === 'string');
  const inline = targets.find((target) => typeof target !== 'string');
  if (!inline) return selectTarget(written);
  const own = selectInline(inline);
  if (written.length === 0) return own;
  const files = selectTarget(written);
  return {
    ...files,
    inputs: [...own.inputs, ...files.inputs],
    problems: [...own.problems, ...files.problems],
  };
}

/** With no target, a command works on the project. */
export function selectArguments(targets: readonly (string | InlineArgument)[]): Selection {
  const selection = targets.length > 0 ? selectAll(targets) : selectProject(process.cwd());
  tuneEngineFor(selection.inputs.length);
  return selection;
}

/** Lists on standard error every file that a command left out. */
export function printLeftOut({ problems, skipped }: Omit<Selection, 'inputs'>, verb: Verb): void {
  if (skipped.length > 0) process.stderr.write(`${describeSkipped(skipped, Infinity)}\n`);
  if (problems.length > 0) process.stderr.write(`${describeProblems(problems, verb, Infinity)}\n`);
}
