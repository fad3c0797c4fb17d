import type * as Vitest from 'vitest';
import type { Inquiry } from '../../../explain/inquiry.js';
import type { ExplanationRecord } from '../../explanation-record.js';
import type { Attempt, Note } from '../notes.js';

/** An error that Vitest is recording, with what was noted of it. Where nothing was, `error` is Vitest's plain copy. */
export interface Recorded extends Note {
  vitest: typeof Vitest;
  error: object;
}

/** A matcher that threw. */
export interface Failure extends Attempt {
  vitest: typeof Vitest;
  error: object;
}

/** Looks into one matcher's failure. One that finds nothing leaves the failure as Vitest made it. */
export type Inquirer = (inquiry: Inquiry, failure: Failure) => void;

/** Inquirers by the name of their matcher, with `not.` before it for the negated form. */
export type Inquirers = Readonly<Record<string, Inquirer>>;

/** What reporters get in place of an error's own fields. Plain data. */
export interface Rewrite {
  message: string;
  /** Given when the explanation takes the place of Vitest's diff. */
  editorTexts?: { actual: string; expected: string };
  explanation?: ExplanationRecord;
}

/** Looks into an error that no wrapped matcher threw, if it is of its kind. */
export type ErrorInquirer = (inquiry: Inquiry, recorded: Recorded & { message: string }) => void;
