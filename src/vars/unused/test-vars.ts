import { selectTarget, targetName } from '../../source/files/inputs.js';
import { formatProblem } from '../../source/problem.js';
import { escapeControls } from '../../text/escape.js';
import { check, exitCodeOf } from './check.js';
import { findingLine } from './render.js';
import { settingsFrom } from './settings.js';
import type { TestVarsResult, UnusedVarsOptions } from './types.js';

/** What `testVars` hands to its handler. */
export function resultsFor(
  file: unknown,
  options: UnusedVarsOptions | undefined,
): { filename: string; exitCode: 0 | 1 | 2; results: TestVarsResult[] } {
  const settings = settingsFrom(options);
  const notes: string[] = [];
  const selection = selectTarget(file);
  const report = check(selection, settings, { onNote: (note) => notes.push(note) });
  // Without TEST_VERBOSE, the notes still say which files were looked at.
  const said =
    notes.length > 0 ? notes : selection.inputs.map((input) => escapeControls(`checking ${input.file}`));
  const skipped = report.skipped.map((problem) => `skipped ${formatProblem(problem)}`);
  const onChoice = (report.notes ?? []).map(formatProblem);
  const diagnostics = [...report.problems.map(formatProblem), ...report.findings.map(findingLine)];
  const results = [
    ...[...onChoice, ...said, ...skipped].map((note): TestVarsResult => ['note', note]),
    ...diagnostics.map((diagnostic): TestVarsResult => ['diag', diagnostic]),
  ];
  return { filename: targetName(file), exitCode: exitCodeOf(report), results };
}
