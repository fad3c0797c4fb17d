export interface Position {
  line: number;
  column: number;
}

/** Turns offsets into lines and columns, counted from 1 in UTF-16 units, as editors and compilers do. */
export class Lines {
  readonly #text: string;
  #starts: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  // Built on first use: a clean file needs no positions.
  get #lineStarts(): number[] {
    if (this.#starts) return this.#starts;
    const lineEnd = /\r\n?|[\n\u2028\u2029]/g;
    this.#starts = [0];
    while (lineEnd.test(this.#text)) this.#starts.push(lineEnd.lastIndex);
    return this.#starts;
  }

  lineAt(offset: number): number {
    return countUpTo(this.#lineStarts, offset);
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - (this.#lineStarts[line - 1] ?? 0) + 1 };
  }

  startOf(line: number): number {
    return this.#lineStarts[line - 1] ?? this.#text.length;
  }

  /** A line without its line end. */
  textOf(line: number): string {
    const text = this.#text.slice(this.#lineStarts[line - 1], this.#lineStarts[line]);
    if (line >= this.#lineStarts.length) return text;
    return text.slice(0, text.endsWith('\r\n') ? -2 : -1);
  }
}

/** How many of these ascending offsets are at or before `offset`. */
export function countUpTo(ascending: readonly number[], offset: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] as number) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
