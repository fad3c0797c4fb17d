/** Down to this depth a scan is faster than a Map, which must give every object a hash. */
const SCANNED = 24;

/** The pairs of objects that the walk is inside of. Meeting one of their objects again means a cycle. */
export class OpenPairs {
  readonly #received: unknown[] = [];
  readonly #expected: unknown[] = [];
  readonly #deepReceived = new Map<unknown, number>();
  readonly #deepExpected = new Map<unknown, number>();

  get depth(): number {
    return this.#received.length;
  }

  push(received: unknown, expected: unknown): void {
    const { depth } = this;
    this.#received.push(received);
    this.#expected.push(expected);
    if (depth < SCANNED) return;
    if (!this.#deepReceived.has(received)) this.#deepReceived.set(received, depth);
    if (!this.#deepExpected.has(expected)) this.#deepExpected.set(expected, depth);
  }

  pop(): void {
    const received = this.#received.pop();
    const expected = this.#expected.pop();
    const { depth } = this;
    if (depth < SCANNED) return;
    if (this.#deepReceived.get(received) === depth) this.#deepReceived.delete(received);
    if (this.#deepExpected.get(expected) === depth) this.#deepExpected.delete(expected);
  }

  /** Which of the two objects are open: `pair` when they are so together. */
  find(received: unknown, expected: unknown): 'neither' | 'one' | 'both' | 'pair' {
    const first = depthOf(received, this.#received, this.#deepReceived);
    if (first >= 0 && this.#expected[first] === expected) return 'pair';
    const second = depthOf(expected, this.#expected, this.#deepExpected);
    return first < 0 && second < 0 ? 'neither' : first < 0 || second < 0 ? 'one' : 'both';
  }
}

function depthOf(value: unknown, open: unknown[], deep: Map<unknown, number>): number {
  const scanned = Math.min(open.length, SCANNED);
  for (let depth = 0; depth < scanned; depth++) if (open[depth] === value) return depth;
  return open.length > SCANNED ? (deep.get(value) ?? -1) : -1;
}
