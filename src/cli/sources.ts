import { selectProject, selectTarget } from '../source/files/inputs.js';
import type { Selection } from '../source/files/inputs.js';
import { describeProblems, describeSkipped } from '../vars/incomplete.js';
import type { Verb } from '../vars/incomplete.js';
import { tuneEngineFor } from './tune-engine.js';

/** With no target, a command works on the project. */
export function selectArguments(targets: string[]): Selection {
  const selection = targets.length > 0 ? selectTarget(targets) : selectProject(process.cwd());
  tuneEngineFor(selection.inputs.length);
  return selection;
}

/** Lists on standard error every file that a command left out. */
export function printLeftOut({ problems, skipped }: Omit<Selection, 'inputs'>, verb: Verb): void {
  if (skipped.length > 0) process.stderr.write(`${describeSkipped(skipped, Infinity)}\n`);
  if (problems.length > 0) process.stderr.write(`${describeProblems(problems, verb, Infinity)}\n`);
}
