// What the parser's recursion costs, in units of 128 bytes of native stack, measured and rounded up.
export const BRACKET = 18;
/** An operator or statement that the parser recurses into: `=>`, `?`, `=`, `if`. */
export const NESTING = 11;
/** An operator that it reads in a loop, and recurses into only to hand the tree over: `+`, `.`. */
export const CHAINING = 2;

interface Level {
  closer: string;
  /** The cost of all the levels around this one. */
  base: number;
  /** The operators since the last separator. */
  expression: number;
  /** What a comma or a semicolon may not end: `if … else`, type arguments and JSX tags. */
  statements: number;
  angles: number;
  isCondition: boolean;
}

/** An upper bound on the parser's stack, kept up as tokens go by. */
export class StackEstimate {
  peak = 0;
  readonly #outer: Level[] = [];
  #level: Level = { closer: '', base: 0, expression: 0, statements: 0, angles: 0, isCondition: false };

  get current(): number {
    const level = this.#level;
    return level.base + level.expression + level.statements + level.angles * NESTING;
  }

  get closer(): string {
    return this.#level.closer;
  }

  operator(cost: number): void {
    this.#level.expression += cost;
  }

  statement(): void {
    this.#level.statements += NESTING;
  }

  angle(change: 1 | -1): void {
    this.notePeak();
    this.#level.angles = Math.max(0, this.#level.angles + change);
  }

  separate(): void {
    this.notePeak();
    this.#level.expression = 0;
  }

  open(closer: string, isCondition = false): void {
    const base = this.current + BRACKET;
    this.#outer.push(this.#level);
    this.#level = { closer, base, expression: 0, statements: 0, angles: 0, isCondition };
    this.notePeak();
  }

  /** Gives whether the bracket held the condition of an `if` or a loop. */
  close(): boolean {
    this.notePeak();
    const { isCondition } = this.#level;
    this.#level = this.#outer.pop() ?? this.#level;
    this.operator(CHAINING);
    return isCondition;
  }

  notePeak(extra = 0): void {
    this.peak = Math.max(this.peak, this.current + extra);
  }
}
