import { readSync } from 'node:fs';
import { decode } from '../source/files/decode.js';
import { selectTarget } from '../source/files/inputs.js';
import type { Input, Selection } from '../source/files/inputs.js';
import { isProblem, loadSource } from '../source/load.js';
import { Refusal } from '../source/problem.js';
import { MAX_BYTES, tooManyBytes } from '../source/syntax/limits.js';
import { messageOf } from '../text/message.js';
import type { InlineArgument } from './flags.js';

/** TypeScript comes first because JavaScript would read `f<T>(x)` as two comparisons, without complaint. */
const EXTENSIONS = ['.ts', '.tsx', '.js'];
const RETRY_MS = 10;

/** A pipe that another process has made non-blocking answers EAGAIN until its writer catches up. */
function readSome(buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return readSync(0, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw new Refusal(`Cannot be read: ${messageOf(error)}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

function readStandardInput(): string {
  const buffer = Buffer.allocUnsafe(MAX_BYTES + 1);
  for (let length = 0; length <= MAX_BYTES;) {
    const added = readSome(buffer, length);
    if (added === 0) return decode(buffer.subarray(0, length));
    length += added;
  }
  throw tooManyBytes();
}

/** The first language that the source parses in, or else the one that gets furthest. */
function inLikeliestLanguage(file: string, source: string): Input[] {
  let best = { inputs: [] as Input[], line: -1, column: -1 };
  for (const extension of EXTENSIONS) {
    const input = { ...(selectTarget({ source, filename: file + extension }).inputs[0] as Input), file };
    const loaded = loadSource(input);
    if (!isProblem(loaded)) return [input];
    const { line = 0, column = 0 } = loaded;
    if ((line - best.line || column - best.column) > 0) best = { inputs: [input], line, column };
  }
  return best.inputs;
}

export function selectInline({ code, filename }: InlineArgument): Selection {
  const file = filename ?? (code === undefined ? '(stdin)' : '-e');
  try {
    const source = code ?? readStandardInput();
    if (filename !== undefined) return selectTarget({ source, filename });
    return { inputs: inLikeliestLanguage(file, source), problems: [], skipped: [] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { inputs: [], problems: [{ file, message: error.message }], skipped: [] };
  }
}
