import { stripVTControlCharacters } from 'node:util';
import { withValues } from '../../explain/render/with-values.js';
import type { Difference } from '../../explain/types.js';
import type { RunFailure } from './failures.js';

/** Testing Library ends the first line of many errors with the same advice. */
const ADVICE = /\. This could be because the text is broken up .*/;

/** What the error said before anything was added to it. */
export function ownMessageOf({ record, error }: RunFailure): string {
  return stripVTControlCharacters(String(record?.ownMessage ?? error.message ?? '')).trim();
}

/** The first line of a message, or all of it in one line where the first is only such as `[`. */
export function gistOf(message: string): string {
  const [firstLine = ''] = message.split('\n', 1);
  return firstLine.length < 12 ? message.slice(0, 1000).replace(/\s+/g, ' ') : firstLine.replace(ADVICE, '');
}

function pairOf(difference: Difference, matcher: string): string {
  const { path, place: where = path, kind, count, received, expected, causes } = difference;
  const place = count > 1 ? `${where} (first of ${count})`.trimStart() : where;
  if (kind === 'changed' && received !== undefined && expected !== undefined)
    return `${place && `${place} is `}${received}, expected ${expected}`;
  const { id, summary = 'differs' } = causes.at(-1) ?? {};
  const wanted = id === 'call-count' && expected ? callOf(expected, matcher) : expected;
  return `${place && `${place} `}${withValues(summary, received, wanted)}`;
}

/** What was expected of a call that did not happen. */
function callOf(expected: string, matcher: string): string {
  return /Return|Resolve/.test(matcher)
    ? `the result ${expected}`
    : `a call with (${expected.replace(/^\[|\]$/g, '')})`;
}

/** What sets a failure apart from others of its kind, in one line: `401, expected 200`. */
export function valuesOf(failure: RunFailure): string {
  const { explanation } = failure;
  if (!explanation) return gistOf(ownMessageOf(failure));
  const { differences, text, matcher } = explanation;
  return differences.length > 0
    ? differences.map((difference) => pairOf(difference, matcher)).join('; ')
    : (text.split('\n', 1)[0] as string);
}

const CALL = /\bin call [\d,]+(?: \([^)]*\)| of [\d,]+)?/;

/** A failure's values for a reader who has the group's title, but not its first line or its code frame. */
export function inContext(values: string, { record, explanation }: RunFailure, title: string): string {
  const { expression = '' } = record ?? {};
  const [first, second] = explanation?.differences ?? [];
  const isOfMock = first && /Call|Return|Resolve/.test(explanation?.matcher ?? '');
  const call = isOfMock && CALL.exec(explanation?.text.split('\n', 1)[0] ?? '')?.[0];
  const told = call ? `${values}, ${call}` : values;
  if (!expression || title.startsWith(`${expression} `) || (!first && values.includes(expression)))
    return told;
  const isPlain = first?.path === '' && first.kind === 'changed' && !second && !call;
  return isPlain && !explanation?.symptoms[0]?.place ? `${expression} is ${told}` : `${expression}: ${told}`;
}
