import MagicString from 'magic-string';
import type { Span } from '../../../source/scope/model.js';

export interface Transformed {
  code: string;
  map: { version: number; sources: string[]; names: string[]; mappings: string };
}

/** Text to put around spans of a source. What is added later goes around what was added before. */
export class Insertions {
  readonly source: string;
  readonly #code: MagicString;
  readonly #openings = new Map<number, string>();

  constructor(source: string) {
    this.source = source;
    this.#code = new MagicString(source);
  }

  surround({ start, end }: Span, opening: string, closing = ''): void {
    this.#openings.set(start, opening + (this.#openings.get(start) ?? ''));
    this.#code.appendLeft(end, closing);
  }

  finish(ending: string, file: string): Transformed {
    // An opening replaces the first character that it stands before, and so maps to that place and not to the token before.
    for (const [start, opening] of this.#openings)
      this.#code.update(start, start + 1, opening + this.source[start]);
    this.#code.append(ending);
    const { version, sources, mappings } = this.#code.generateMap({ hires: 'boundary', source: file });
    return { code: this.#code.toString(), map: { version, sources, names: [], mappings } };
  }
}
