import type { Selection } from '../source/files/inputs.js';
import { formatProblem } from '../source/problem.js';

/** Says on standard error what the user should know about how the files were chosen. */
export function printNotes({ notes = [] }: Pick<Selection, 'notes'>): void {
  for (const note of notes) process.stderr.write(`${formatProblem(note)}\n`);
}
