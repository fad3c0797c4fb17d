import type { Selection } from '../source/files/inputs.js';
import type { Problem } from '../source/problem.js';
import { printNotes } from './notes.js';
import type { Format, Output } from './output.js';
import { startProgress } from './progress.js';
import { printLeftOut } from './sources.js';
import { tuneWithoutWaiting } from './tune-engine.js';

interface View<Share> {
  selection: Selection;
  /** One result for each input, in order, and then any further problems. */
  results: Iterable<Share | Problem>;
  format: Format<Share>;
  output: Output;
}

/** Prints a view file by file, then what was left out of it. Gives the exit code. */
export async function printView<Share extends object>({
  selection,
  results,
  format,
  output,
}: View<Share>): Promise<number> {
  const { inputs, skipped } = selection;
  const problems = [...selection.problems];
  tuneWithoutWaiting();
  const progress = startProgress();
  let done = 0;
  let hasAny = false;
  try {
    for (const result of results) {
      const text = 'message' in result ? '' : format.add(result);
      if ('message' in result) problems.push(result);
      else hasAny = true;
      if (text && process.stdout.isTTY) progress.clear();
      if (text) await output.write(text);
      const next = inputs[++done];
      if (next) progress.onFile(next.file, done, inputs.length);
    }
    progress.clear();
    if (hasAny) await output.write(format.end());
  } finally {
    progress.clear();
    output.close();
  }
  printNotes(selection);
  printLeftOut({ problems, skipped }, 'list');
  return problems.length > 0 ? 2 : 0;
}
