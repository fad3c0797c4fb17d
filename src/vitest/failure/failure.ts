import type * as Vitest from 'vitest';
import type { Span } from '../../explain/render/lines.js';
import type { Difference } from '../../explain/types.js';
import type { ComparisonName } from '../comparisons.js';
import type { Assertion, Method } from '../internals.js';

/** A built-in matcher that has just thrown. */
export interface Failure {
  vitest: typeof Vitest;
  assertion: Assertion;
  name: ComparisonName;
  received: unknown;
  args: unknown[];
  error: unknown;
  builtIn: Method;
}

/** What a failure is about, in words that another failure of the same bug would share. */
export interface Symptom {
  /** A path pattern, or what the matcher calls the value. Empty for the plain received value. */
  place: string;
  /** Undefined when the values differ for no known cause. */
  problem?: string;
  /** For two texts that are mostly the same: `has "s" where "(s)" is expected`. */
  edit?: string;
}

/** Travels to the reporter on the error, as its `explanation`. Plain data, with no colour codes. */
export interface ExplanationRecord {
  matcher: string;
  differences: Difference[];
  /** One for each difference. */
  symptoms: Symptom[];
  total: number;
  omitted: number;
  /** The text that `spans` count in. It is in the error's message, unless something has changed that. */
  text: string;
  spans: Span[];
  /** What `configure` said of colour in the worker. */
  color?: boolean;
}

/** The fields that an explained error gets. */
export interface Rewrite {
  message: string;
  actual: string;
  expected: string;
  explanation: ExplanationRecord;
}
