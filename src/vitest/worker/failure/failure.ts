import type * as Vitest from 'vitest';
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

/** What reporters get in place of an error's own fields. Plain data. */
export interface Rewrite {
  message: string;
  /** Given when the explanation takes the place of Vitest's diff. */
  editorTexts?: { actual: string; expected: string };
  /** Vitest's diff, where that had been turned off and no explanation came to replace it. */
  diff?: string;
  explanation?: ExplanationRecord;
}
