// `.resolves` and `.rejects` fail before any matcher runs, and Vitest's message cuts the value short.
import type { Inquiry } from '../../../../explain/inquiry.js';
import { textRowsAround } from '../../../../explain/render/passage.js';
import { isObject } from '../../../../explain/values/kinds.js';
import { preview } from '../../../../explain/values/preview.js';
import { reveal, truncate } from '../../../../explain/values/quote.js';
import type { ErrorInquirer } from '../failure.js';
import { type Mention, mention } from './wording.js';

const WRONG_WAY = /^(?:([^]*?): )?promise (rejected|resolved) "([^]*)" instead of (?:resolving|rejecting)$/;

/** The reason is Vitest's copy of it. An error's stack is printed below, as the cause. */
function mentionReason(inquiry: Inquiry, reason: unknown): Mention | undefined {
  if (!isObject(reason)) return mention(inquiry, reason);
  const { name, message, stack } = reason as Partial<Error>;
  if (typeof stack === 'string')
    return {
      brief: truncate(reveal(message ? `${name}: ${message}`.replace(/\s*\n\s*/g, ' ') : String(name)), 120),
      rows: [],
    };
  // The copy of an instance is a jumble of its fields and methods, and that of a plain object has lost its prototype.
  return preview(reason, 2000).includes('Function<') ? undefined : mention(inquiry, structuredClone(reason));
}

/** For a value that Vitest has printed already, a field to a line. */
function mentionPrinted({ room }: Inquiry, printed: string): Mention {
  const inOneLine = printed
    .replace(/,\n *(?=[\]}])|\n */g, ' ')
    .replaceAll('[ ', '[')
    .replaceAll(' ]', ']');
  const isShort = inOneLine.length <= 80 && (!printed.includes('\n') || /[\]}]$/.test(printed));
  return isShort
    ? { brief: reveal(inOneLine), rows: [] }
    : { brief: 'this value', rows: textRowsAround(printed, undefined, room) };
}

export const inquirePromise: ErrorInquirer = (inquiry, { error, message }) => {
  const [, lead, happened, inspected = ''] = WRONG_WAY.exec(message) ?? [];
  const { name, cause, actual, expected } = error as Error & { actual?: unknown; expected?: unknown };
  if (!happened || name !== 'AssertionError') return;
  const rejected = happened === 'rejected';
  const mentioned = rejected
    ? mentionReason(inquiry, cause)
    : // Chai puts a string between single quotes, and Vitest leaves it as it is.
      typeof expected === 'string' && typeof actual === 'string' && !inspected.startsWith("'")
      ? mentionPrinted(inquiry, actual)
      : mention(inquiry, actual);
  if (!mentioned) return;
  const { brief, rows } = mentioned;
  inquiry.lead = lead;
  Object.assign(inquiry.heading, { matcher: rejected ? 'resolves' : 'rejects', subject: 'the promise' });
  inquiry.statement = {
    says: rejected
      ? `was rejected with ${brief}, expected it to resolve`
      : `resolved to ${brief}, expected it to be rejected`,
    problem: rejected ? 'was rejected' : 'was not rejected',
    details: rows,
  };
};
