import { addTo } from '../add-to.js';
import type { Selection } from '../source/files/inputs.js';
import { formatProblem } from '../source/problem.js';
import type { Problem } from '../source/problem.js';
import { countOf, formatCount } from '../text/count.js';

/** What could not be done. */
export type Verb = 'check' | 'list';

type Omissions = Pick<Selection, 'skipped' | 'notes'>;

const LISTED = 20;
const SKIPPED_NAMED = 3;

/** An indented line for each of the first few, then a count of the rest. */
function listProblems(problems: readonly Problem[], limit = LISTED): string[] {
  const lines = problems.slice(0, limit).map((problem) => `  ${formatProblem(problem)}`);
  return problems.length > limit ? [...lines, `  … and ${formatCount(problems.length - limit)} more`] : lines;
}

/** Its first line stands alone, since editors often show no more. */
export function describeProblems(problems: readonly Problem[], verb: Verb, limit?: number): string {
  const [only] = problems;
  if (only && problems.length === 1) return `Could not ${verb} ${formatProblem(only)}`;
  return [`Could not ${verb} ${countOf(problems.length, 'target')}:`, ...listProblems(problems, limit)].join(
    '\n',
  );
}

/** A line for each reason, which names its first few files. */
export function describeSkipped(skipped: readonly Problem[], limit?: number): string {
  const filesByReason = new Map<string, string[]>();
  for (const { file, message } of skipped) addTo(filesByReason, message, file);
  const groups = [...filesByReason].map(([message, files]) => {
    const more = files.length > SKIPPED_NAMED ? ` and ${formatCount(files.length - SKIPPED_NAMED)} more` : '';
    return { file: files.slice(0, SKIPPED_NAMED).join(', ') + more, message };
  });
  return [`Skipped ${countOf(skipped.length, 'file')}:`, ...listProblems(groups, limit)].join('\n');
}

/** A paragraph for each note on how the files were chosen, and one for the skipped files. */
export function describeOmissions({ skipped, notes = [] }: Omissions): string[] {
  return [...notes.map(formatProblem), ...(skipped.length > 0 ? [describeSkipped(skipped)] : [])];
}

/** For a caller that gets only the results: nothing that was left out may go unsaid. */
export function warnOfOmissions(omissions: Omissions): void {
  for (const paragraph of describeOmissions(omissions)) console.warn(`vitest-explain: ${paragraph}`);
}

/** For a view that is of no use with files missing from it. */
export function throwIfIncomplete({ problems, ...omissions }: Omit<Selection, 'inputs'>): void {
  if (problems.length > 0) throw Object.assign(new Error(describeProblems(problems, 'list')), { problems });
  warnOfOmissions(omissions);
}
