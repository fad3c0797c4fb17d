// A worker waits while its test file is transformed, and the main process is idle while a worker starts.
// So our part is done in those gaps. Vite's is not: it reads other files, which an earlier test may yet write.
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import type { Transformed } from './operands/insertions.js';

export type Note = (code: string, file: string) => Transformed | undefined;

const PAUSE_MS = 10;
/** The share of a pause that the main process may have spent on the workers, and still count as idle. */
const MOST_BUSY = 0.3;

export async function untilIdle(): Promise<void> {
  for (;;) {
    const before = performance.eventLoopUtilization();
    await pause(PAUSE_MS, undefined, { ref: false });
    if (performance.eventLoopUtilization(before).utilization <= MOST_BUSY) return;
  }
}

/** Gives a `note` that answers from work done ahead, if the file's text is still the same. */
export function notingAhead(note: Note, files: readonly string[]): { note: Note; stop: () => void } {
  const waiting = new Set(files);
  const ready = new Map<string, { code: string; noted: Transformed | undefined }>();
  const noteAll = async (): Promise<void> => {
    // Vitest starts with the largest, or with the slowest of its last run.
    const sizes = new Map<string, number>();
    for (const file of files) sizes.set(file, statSync(file, { throwIfNoEntry: false })?.size ?? 0);
    for (const file of files.toSorted((a, b) => (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0))) {
      if (!waiting.has(file)) continue;
      await untilIdle();
      try {
        const code = await readFile(file, 'utf8');
        if (waiting.delete(file)) ready.set(file, { code, noted: note(code, file) });
      } catch {
        // It is done again when a worker asks for the file, and any fault is reported then.
      }
    }
  };
  noteAll().catch(() => {});
  return {
    note(code, file) {
      const done = ready.get(file);
      waiting.delete(file);
      ready.delete(file);
      return done?.code === code ? done.noted : note(code, file);
    },
    stop: () => waiting.clear(),
  };
}
