import { formatProblem } from '../source/problem.js';
import type { Problem } from '../source/problem.js';
import { countOf, formatCount } from '../text/count.js';

/** What could not be done. */
export type Verb = 'check' | 'list';

const LISTED = 20;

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

export function describeSkipped(skipped: readonly Problem[], limit?: number): string {
  return [`Skipped ${countOf(skipped.length, 'file')}:`, ...listProblems(skipped, limit)].join('\n');
}

/** For a caller that gets only the results: nothing that was left out may go unsaid. */
export function warnOfSkipped(skipped: readonly Problem[]): void {
  if (skipped.length > 0) console.warn(`vitest-explain: ${describeSkipped(skipped)}`);
}

/** For a view that is of no use with files missing from it. */
export function throwIfIncomplete({ problems, skipped }: { problems: Problem[]; skipped: Problem[] }): void {
  if (problems.length > 0) throw Object.assign(new Error(describeProblems(problems, 'list')), { problems });
  warnOfSkipped(skipped);
}
