/** The stable name of a cause. Later releases may add names. */
export type CauseId =
  | 'case'
  | 'leading-whitespace'
  | 'trailing-whitespace'
  | 'inner-whitespace'
  | 'line-endings'
  | 'final-newline'
  | 'invisible-character'
  | 'unusual-space'
  | 'normal-form'
  | 'look-alike'
  | 'ansi-codes'
  | 'mojibake'
  | 'prefix'
  | 'missing-text'
  | 'extra-text'
  | 'encoding'
  | 'json-formatting'
  | 'missing-key'
  | 'extra-key'
  | 'key-spelling'
  | 'hidden-key'
  | 'undefined-vs-absent'
  | 'null-vs-absent'
  | 'undefined-vs-null'
  | 'hole'
  | 'missing-item'
  | 'extra-item'
  | 'length'
  | 'moved'
  | 'swapped'
  | 'reversed'
  | 'shuffled'
  | 'type'
  | 'stringified'
  | 'date-vs-string'
  | 'class'
  | 'null-prototype'
  | 'realm'
  | 'unawaited-promise'
  | 'async-result'
  | 'reference'
  | 'same-face'
  | 'function-identity'
  | 'symbol-identity'
  | 'regexp-flags'
  | 'cycle'
  | 'shared-reference'
  | 'bytes'
  | 'rounding'
  | 'negative-zero'
  | 'nan'
  | 'seconds-vs-milliseconds'
  | 'thousandfold'
  | 'time-zone'
  | 'time-shift'
  | 'same-instant'
  | 'invalid-date'
  | 'throws'
  | 'custom-tester'
  | 'schema'
  | 'matcher'
  | 'not-found'
  | 'call-count'
  | 'call-outcome';

/** A reason for a difference, checked on the two values. */
export interface Cause {
  id: CauseId;
  /** Completes a sentence that starts with the path, and holds for every repeat: `is missing`. */
  summary: string;
  /** A sentence about the values shown. */
  message: string;
}

export type DifferenceKind = 'changed' | 'missing' | 'extra' | 'renamed' | 'moved' | 'order' | 'unreadable';

/** One difference, or the first of several that repeat it. */
export interface Difference {
  /**
   * JavaScript to paste after the received value; empty for the value itself. It stops at a set,
   * iterable or JSON string, which no suffix can index. A missing item has its expected index.
   */
  path: string;
  /** The path in the expected value, where that is another one. */
  expectedPath?: string;
  /** The whole place in words, where `path` stops short of it: `.id in .body parsed as JSON`. */
  place?: string;
  /** The whole place, with `[*]` for every index: `.items[*].price`. */
  pattern: string;
  kind: DifferenceKind;
  /** How many differences this one stands for. */
  count: number;
  /** The received value as printed. Absent when there is none. */
  received?: string;
  /** The expected value as printed. Absent when there is none. */
  expected?: string;
  /** Empty when the values differ for no reason that could be checked. */
  causes: Cause[];
}

export interface Comparison {
  /** True when the values were compared in full and nothing differs. */
  equal: boolean;
  /** The differences that the explanation shows, in its order. */
  differences: Difference[];
  /** How many differences were found, repeats included. */
  total: number;
  /** How many of `total` did not fit the size budget. */
  omitted: number;
  /** Remarks on the whole comparison, such as a looser matcher that would pass. */
  notes: string[];
}
