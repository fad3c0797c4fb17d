import type { Stats } from 'node:fs';
import { statOf } from '../../../source/files/paths.js';
import { readBytes } from '../../../source/load.js';
import { digestOf } from './digest.js';

// File times move in ticks: of a few milliseconds, or of up to two seconds where they have no fraction.
const FINE_TICK = 100;
const COARSE_TICK = 3000;

/** A second write within the same tick would leave the times as they are, so a fresh file gets no stamp. */
function stampOf({ dev, ino, size, mtimeMs, ctimeMs }: Stats, now: number): string | undefined {
  const tick = mtimeMs % 1000 === 0 && ctimeMs % 10 === 0 ? COARSE_TICK : FINE_TICK;
  return Math.max(mtimeMs, ctimeMs) < now - tick ? [dev, ino, size, mtimeMs, ctimeMs].join() : undefined;
}

/** A file as this run finds it. It is read once at most, so what is checked is what was digested. */
export class Snapshot {
  readonly path: string;
  /**
   * While this stays the same, so does the content. It holds the time of the last change,
   * which no program can set back. It is taken before the file is read.
   */
  readonly stamp: string | undefined;
  readonly #stats: Stats | undefined;
  #bytes: Buffer | undefined;
  #digest: string | undefined;

  constructor(path: string) {
    const now = Date.now();
    this.#stats = statOf(path);
    this.path = path;
    this.stamp = this.#stats && stampOf(this.#stats, now);
  }

  /** Throws a `Refusal` if it cannot be read. */
  get bytes(): Buffer {
    return (this.#bytes ??= readBytes(this.path, this.#stats));
  }

  get digest(): string {
    return (this.#digest ??= digestOf(this.bytes));
  }
}
