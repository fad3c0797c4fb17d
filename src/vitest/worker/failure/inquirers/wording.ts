// What the statements about a received value have in common.
import { describeType } from '../../../../explain/causes/types.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { type Line, styled } from '../../../../explain/render/lines.js';
import { textRowsAround } from '../../../../explain/render/passage.js';
import { isMultiLine } from '../../../../explain/render/text-window.js';
import { valueRows } from '../../../../explain/render/value-rows.js';
import { isObject, isPromise } from '../../../../explain/values/kinds.js';
import { preview, type PreviewOptions } from '../../../../explain/values/preview.js';
import { concealSecrets } from '../../../../explain/values/secrets.js';
import { wholeOrBrief } from '../../../../explain/values/whole-or-brief.js';
import { countOf } from '../../../../text/count.js';
import { listOf } from '../../../../text/list.js';
import type { Inquirers } from '../failure.js';

const LONGEST_IN_SENTENCE = 60;
const LONGEST_THENABLE = 400;

/** For values that Vitest itself would not have printed. */
export const MASKED: PreviewOptions = { conceal: concealSecrets };

export interface Mention {
  /** The value if it is short, and otherwise its type. */
  brief: string;
  /** The value, where `brief` is not. */
  rows: Line[];
}

/** A value for use in a sentence. `share` is how much of the room its rows may take. */
export function mention(
  { room }: Inquiry,
  value: unknown,
  { label = 'received', share = 1, masked = false } = {},
): Mention {
  // Indents and the rows' ragged ends take the rest.
  const width = Math.max(LONGEST_IN_SENTENCE * 2, Math.min(room.chars * 0.7, room.lines * 40) * share);
  const printed = masked
    ? wholeOrBrief((room) => preview(value, room, MASKED), width)
    : preview(value, width);
  if (printed.length <= LONGEST_IN_SENTENCE) return { brief: printed, rows: [] };
  // A query builder that was not awaited is all internals.
  if (isPromise(value) && printed.length > LONGEST_THENABLE) return { brief: describeType(value), rows: [] };
  const style = label === 'received' ? 'received' : 'expected';
  const rows =
    typeof value === 'string' && isMultiLine(value) && style === 'received'
      ? textRowsAround(value, undefined, { lines: room.lines * share, chars: room.chars * share })
      : valueRows(label, [styled(style, printed)]);
  return { brief: describeType(value), rows };
}

/** States `is 0, expected a truthy value`. */
export function stateValue(inquiry: Inquiry, value: unknown, rest: string, problem: string): void {
  const { brief, rows } = mention(inquiry, value);
  inquiry.statement = { says: `is ${brief}, ${rest}`, problem, details: rows };
}

/** The same for a value of the wrong type, which is named: `is "3", a string, expected a number`. */
export function stateType(inquiry: Inquiry, value: unknown, wanted: string): void {
  const { brief, rows } = mention(inquiry, value);
  const type = describeType(value);
  // The print of an instance starts with its class.
  const tellsType = brief === type || (isObject(value) && /^[A-Z]/.test(brief));
  inquiry.statement = {
    says: `is ${tellsType ? brief : `${type}, ${brief}`}, expected ${wanted}`,
    problem: `is ${type} where ${wanted} is expected`,
    details: rows,
  };
  noteUnawaited(inquiry, value);
}

/** `[0], [2] and [5]`. */
export function placesOf(indexes: readonly number[]): string {
  return listOf(
    indexes.map((index) => `[${index}]`),
    4,
  );
}

export function noteUnawaited(inquiry: Inquiry, value: unknown): void {
  if (isPromise(value)) inquiry.notes.push('The promise was not awaited. Await it, or use .resolves.');
}

export function notesOnTimers(count: number): string[] {
  return count > 0 ? [`${countOf(count, 'fake timer')} had yet to fire.`] : [];
}

/** For inquirers that word both forms of their matcher. */
export function withNegations(inquirers: Inquirers): Inquirers {
  const negated = Object.entries(inquirers).map(([name, inquirer]) => [`not.${name}`, inquirer] as const);
  return { ...inquirers, ...Object.fromEntries(negated) };
}
