import type { Cause, DifferenceKind } from '../types.js';
import type { Copies } from './copies.js';
import type { Holders, Path } from './path.js';
import type { Rules } from './rules.js';

/** Two values that stand in the same place, and the rules that hold there. */
export interface Pair {
  received: unknown;
  expected: unknown;
  at: Path;
  rules: Rules;
}

/** The texts by which two objects present themselves. `name` is absent if they need none around them. */
export interface FaceTexts {
  name: string | undefined;
  received: string;
  expected: string;
}

/** How the items of two lists in another order correspond. */
export interface Order {
  /** The expected index of each received item, or -1. */
  indexes: Int32Array;
  /** The expected items are patterns, which ignore some of the received fields. */
  partial: boolean;
}

/** A difference, still holding the values themselves. A side with no value holds `ABSENT`. */
export interface Finding {
  kind: DifferenceKind;
  at: Path;
  received: unknown;
  expected: unknown;
  /** Given when the structure shows the cause. Otherwise it is sought in the two values. */
  causes?: Cause[];
  /** The collection in which an item was sought in vain. */
  searched?: unknown;
  /** The two sets that a lone member belongs to, where they are small enough to be shown whole. */
  sets?: Holders;
  /** For a key that only one side has: the two objects, if every key of both counts. */
  objects?: readonly [received: unknown, expected: unknown];
  /** The fields that stand where a missing key was sought, if they are no differences themselves. */
  beside?: object;
  texts?: FaceTexts;
  /** The first few differences between two objects whose faces are equal, and how many there are. */
  behind?: { findings: Finding[]; count: number };
  order?: Order;
  /** For an item that only one of two arrays has. */
  copies?: Copies;
  /** For an item that only the received list has: the expected index of the last item before it that both have, or -1. */
  after?: number;
}

/** What the comparison of one kind of value can ask of the walk. Calls take effect in the order made. */
export interface Walk {
  /** True when only a verdict is wanted: the first difference ends the walk, and no care for its account is due. */
  readonly deciding: boolean;
  /** True inside `gather`. */
  readonly gathering: boolean;
  /** Whether values with different fingerprints could still be equal under these rules. */
  isFuzzy: (rules: Rules) => boolean;
  /** A quick test that spares a visit. */
  identical: (received: unknown, expected: unknown) => boolean;
  visit: (received: unknown, expected: unknown, at: Path, rules: Rules) => void;
  report: (finding: Finding) => void;
  /** Reports the pair as a whole. */
  mismatch: (pair: Pair, causes?: Cause[]) => void;
  /** Runs `action` for each index, a batch at a time, so that a long list is not queued all at once. */
  each: (count: number, action: (index: number) => void) => void;
  /** Runs `first`, and then `fallback` if all that `first` began finds no difference. */
  orElse: (first: () => void, fallback: () => void) => void;
  equal: (received: unknown, expected: unknown, rules: Rules) => boolean;
  /** Like `equal`, but false as well when some part could not be compared. */
  provesEqual: (received: unknown, expected: unknown, rules: Rules) => boolean;
  /** Whether all that `compare` begins would find a difference. Nothing is reported. */
  differs: (compare: () => void) => boolean;
  /** Hands what `compare` finds to `done`, in place of reporting it: the first few findings, and their number. */
  gather: (compare: () => void, done: (findings: Finding[], count: number) => void) => void;
  /** Records that a part was not compared. */
  skip: (at: Path, reason: string) => void;
  /** Records that the rules let pass something that a plain diff of the two values would show. */
  overlook: () => void;
  /** Draws on the allowance for optional work, such as alignment. False once it has run out. */
  afford: (steps: number) => boolean;
}
