import type { SharedEdit } from '../explain/inquiry.js';
import type { Span } from '../explain/render/lines.js';
import type { Difference } from '../explain/types.js';
import type { Leads } from './leads.js';

/** What a failure is about, in words that another failure of the same bug would share. */
export interface Symptom extends SharedEdit {
  /** A path pattern, or what the matcher calls the value. Empty for the plain received value. */
  place: string;
  /** Undefined when the values differ for no known cause. */
  problem?: string;
}

/** A value inside an assertion's argument. */
export interface PrintedOperand {
  /** Its source text. */
  expression: string;
  /** Its value as printed, or the source text that a constant was made from. */
  value: string;
}

/** Travels to the reporter on the error. Plain data, with no colour codes. */
export interface ExplanationRecord {
  /** Empty for an error that no matcher threw. */
  matcher: string;
  /** The source text of what was asserted on. Only the plugin knows it. */
  expression?: string;
  operands?: PrintedOperand[];
  /** The error's own message, where that still leads and `text` only follows it. */
  ownMessage?: string;
  differences: Difference[];
  /** One for each difference, or one for a failure that is no difference between two values. */
  symptoms: Symptom[];
  total: number;
  omitted: number;
  /** The text that `spans` count in. It is in the error's message, unless something has changed that. */
  text: string;
  spans: Span[];
  leads?: Leads;
  /** What `configure` said of colour in the worker. */
  color?: boolean;
}

/** An error as Vitest has serialised it for reporters. */
export interface Carrier {
  name?: unknown;
  explanation?: unknown;
  diffOptions?: unknown;
}

/** Vitest prints the unknown fields of any error but an AssertionError, so there the record lies in a field that it knows. */
export function attachExplanation(error: Carrier, explanation: ExplanationRecord): void {
  if (error.name === 'AssertionError') error.explanation = explanation;
  else error.diffOptions = { ...(error.diffOptions as object | undefined), explanation };
}

export function explanationOf(error: Carrier): ExplanationRecord | undefined {
  // A user's own error may have a field of the same name.
  return [error.explanation, (error.diffOptions as Carrier | undefined)?.explanation].find(isRecord);
}

function isRecord(value: unknown): value is ExplanationRecord {
  const record = value as Partial<ExplanationRecord> | null | undefined;
  return Array.isArray(record?.symptoms) && Array.isArray(record.spans);
}
