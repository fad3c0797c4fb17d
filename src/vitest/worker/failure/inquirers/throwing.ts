import { inquireThrownMessage, inquireThrownValue } from '../../../../explain/assertions/thrown.js';
import { describeType, withArticle } from '../../../../explain/causes/types.js';
import { EQUAL } from '../../../../explain/compare/rules.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { styled } from '../../../../explain/render/lines.js';
import { textRowsAround } from '../../../../explain/render/passage.js';
import { isMultiLine } from '../../../../explain/render/text-window.js';
import { label, valueRows } from '../../../../explain/render/value-rows.js';
import { isAsymmetric, isError, isObject, isPromise } from '../../../../explain/values/kinds.js';
import { preview } from '../../../../explain/values/preview.js';
import { reveal } from '../../../../explain/values/quote.js';
import { tagOf } from '../../../../text/tag.js';
import { projectRoot } from '../../internals.js';
import { isProjects } from '../../../stack-frames.js';
import type { Failure, Inquirer, Inquirers } from '../failure.js';
import { framesIn } from '../frames.js';
import { isPattern } from './text.js';
import { nameOfClass, whyNoInstance } from './types.js';
import { type Mention, mention, stateType } from './wording.js';

const MOST_FRAMES = 3;
const LONGEST_IN_SENTENCE = 100;

function nameOfWanted(wanted: unknown): string {
  if (typeof wanted === 'function') return withArticle(nameOfClass(wanted));
  return isPattern(wanted) ? `an error that matches ${preview(wanted, 80)}` : preview(wanted, 80);
}

function stateReturned(inquiry: Inquiry, value: unknown, wanted: unknown, verb: string): void {
  const { brief, rows } = mention(inquiry, value, { label: 'returned', masked: true, share: 0.5 });
  const isAsync = isPromise(value);
  inquiry.statement = {
    says: `${verb} ${isAsync ? 'a promise' : brief}, expected it to throw${wanted === undefined ? '' : ` ${nameOfWanted(wanted)}`}`,
    problem: isAsync ? 'returned a promise, and did not throw' : 'did not throw',
    details: isAsync ? [] : rows,
  };
  if (isAsync)
    inquiry.notes.push('toThrow does not wait for a promise. Use await expect(…).rejects.toThrow().');
  else if (isError(value)) inquiry.notes.push('The error was returned, not thrown.');
  else if (typeof value === 'function') inquiry.notes.push('The function that it returned was not called.');
  else if (isObject(value) && tagOf(value).endsWith('Generator'))
    inquiry.notes.push('The body of a generator runs only as it is iterated.');
}

/** An error belongs in the first line if at all it fits, and a message of several lines reads best as those. */
function mentionThrown(inquiry: Inquiry, thrown: unknown): Mention {
  const mentioned = mention(inquiry, thrown, { label: 'thrown', share: 0.7 });
  if (!isError(thrown)) return mentioned;
  const printed = preview(thrown, 1000);
  if (printed.length <= LONGEST_IN_SENTENCE) return { brief: printed, rows: [] };
  const message = String(thrown.message);
  if (!isMultiLine(message)) return mentioned;
  const { lines, chars } = inquiry.room;
  const fields = Object.entries(thrown).filter(([key]) => !['name', 'message', 'stack'].includes(key));
  return {
    brief: describeType(thrown),
    rows: [
      ...textRowsAround(message, undefined, { lines: lines - 6, chars: chars * 0.7 }),
      ...(fields.length > 0
        ? valueRows('with', [styled('received', preview(Object.fromEntries(fields), 200))])
        : []),
    ],
  };
}

/** Says what was thrown, and from where. No row may start with "at", which Vitest would take for a frame. */
function stateThrown(
  inquiry: Inquiry,
  { flags }: Failure,
  thrown: unknown,
  rest: string,
  problem: string,
): void {
  const { brief, rows } = mentionThrown(inquiry, thrown);
  const frames = isError(thrown) ? framesIn(thrown).filter(isProjects).slice(0, MOST_FRAMES) : [];
  const places = new Set(
    frames.map(({ file, line, column }) => `${file.replace(`${projectRoot()}/`, '')}:${line}:${column}`),
  );
  inquiry.statement = {
    says: `${flags.promise === 'rejects' ? 'was rejected with' : 'threw'} ${brief}, expected ${rest}`,
    problem,
    details: [
      ...rows,
      ...(places.size > 0 ? [[label('from'), styled('path', reveal([...places].join(', by way of ')))]] : []),
    ],
  };
}

/** What came of the function, which is not called again. Undefined if nothing was called, and that is then said. */
function outcomeOf(inquiry: Inquiry, { flags: { promise }, received, outcome }: Failure): Failure['outcome'] {
  if (promise === 'rejects' || (promise && typeof received !== 'function')) {
    inquiry.heading.subject = 'the promise';
    return { type: promise === 'rejects' ? 'throw' : 'return', value: received };
  }
  if (typeof received === 'function') {
    inquiry.heading.subject = 'the function';
    return outcome;
  }
  stateType(inquiry, received, 'a function to call');
  const advice = isPromise(received)
    ? 'For a promise, use await expect(…).rejects.'
    : 'Pass the call inside a function: expect(() => …).';
  inquiry.notes.splice(0, Infinity, advice);
  return undefined;
}

/** For an error whose message or content is not the expected one. Vitest's error holds what it compared. */
function inquireMismatch(inquiry: Inquiry, error: object, given: unknown): void {
  const { actual, expected } = error as { actual?: unknown; expected?: unknown };
  // Vitest 4 turns an empty string into a pattern for an empty message.
  const wanted = given === '' && isPattern(expected) ? expected : given;
  if (wanted === undefined || expected !== wanted) return;
  if (typeof wanted !== 'string' && !isPattern(wanted))
    inquireThrownValue(
      inquiry,
      actual,
      wanted,
      isAsymmetric(wanted) && !inquiry.host.iterablesEverywhere() ? 0 : EQUAL,
    );
  else if (typeof actual === 'string') inquireThrownMessage(inquiry, actual, wanted);
}

const toThrow: Inquirer = (inquiry, failure) => {
  const {
    error,
    flags,
    args: [wanted],
  } = failure;
  const outcome = outcomeOf(inquiry, failure);
  if (inquiry.statement) return;
  if (outcome?.type === 'return') {
    const resolved = flags.promise && typeof failure.received !== 'function';
    stateReturned(inquiry, outcome.value, wanted, resolved ? 'resolved to' : 'returned');
    // The sentence is about the promise or the function, and not about what is inside it.
    const name = inquiry.heading.expression?.replace(/^await /, '');
    inquiry.heading.expression = name && /[\w$)\]]$/.test(name) ? name : undefined;
  } else if (typeof wanted !== 'function') {
    inquireMismatch(inquiry, error, wanted);
  } else if (outcome && !(outcome.value instanceof wanted)) {
    const problem = `threw ${describeType(outcome.value)} where ${nameOfWanted(wanted)} is expected`;
    stateThrown(inquiry, failure, outcome.value, nameOfWanted(wanted), problem);
    const reason = whyNoInstance(outcome.value, wanted);
    if (reason) inquiry.notes.push(reason);
  }
};

const notToThrow: Inquirer = (inquiry, failure) => {
  const [refused] = failure.args;
  const outcome = outcomeOf(inquiry, failure);
  if (outcome?.type !== 'throw') return;
  const rest = refused === undefined ? 'it not to throw' : `anything but ${nameOfWanted(refused)}`;
  stateThrown(inquiry, failure, outcome.value, rest, `threw ${describeType(outcome.value)}`);
};

export const THROWING: Inquirers = { toThrow, 'not.toThrow': notToThrow };
