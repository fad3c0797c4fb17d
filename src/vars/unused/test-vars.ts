import { selectTarget, targetName } from '../../source/files/inputs.js';
import { formatProblem } from '../../source/problem.js';
import type { Target } from '../../source/target.js';
import { escapeControls } from '../../text/escape.js';
import { show } from '../options.js';
import { check, exitCodeOf } from './check.js';
import { findingLine } from './render.js';
import { settingsFrom } from './settings.js';
import type { TestVarsHandler, TestVarsResult, UnusedVarsOptions } from './types.js';

/** Checks a file without declaring a test, calls the handler once, and returns what that returns. */
export function testVars<Returned>(
  file: Target,
  handler: TestVarsHandler<Returned>,
  options?: UnusedVarsOptions,
): Returned {
  if (typeof handler !== 'function')
    throw new TypeError(
      `testVars needs a handler(filename, exitCode, results) as its second argument. Got ${show(handler)}.`,
    );
  const settings = settingsFrom(options);
  const notes: string[] = [];
  const selection = selectTarget(file);
  const report = check(selection, settings, { onNote: (note) => notes.push(note) });
  // Without TEST_VERBOSE, the notes still say which files were looked at.
  const said =
    notes.length > 0 ? notes : selection.inputs.map((input) => escapeControls(`checking ${input.file}`));
  const skipped = report.skipped.map((problem) => `skipped ${formatProblem(problem)}`);
  const diagnostics = [...report.problems.map(formatProblem), ...report.findings.map(findingLine)];
  return handler(targetName(file), exitCodeOf(report), [
    ...[...said, ...skipped].map((note): TestVarsResult => ['note', note]),
    ...diagnostics.map((diagnostic): TestVarsResult => ['diag', diagnostic]),
  ]);
}
