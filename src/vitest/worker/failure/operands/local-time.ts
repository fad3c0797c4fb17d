// A Date is printed in UTC, but most of its methods read the local time.
import { isObject, timeOf } from '../../../../explain/values/kinds.js';
import { tagOf } from '../../../../text/tag.js';
import type { Operand } from './operand.js';

const READS_LOCAL_TIME =
  /^(?:get(?:FullYear|Month|Date|Day|Hours|Minutes)|to(?:Date|Time|Locale(?:Date|Time)?)String)$/;
const MINUTE = 60_000;

/** Nothing in a zone that agrees with UTC. */
export function localTimeOf(date: Operand, method: string): string | undefined {
  const { value } = date;
  if (!READS_LOCAL_TIME.test(method) || !isObject(value) || tagOf(value) !== 'Date') return undefined;
  const offset = Date.prototype.getTimezoneOffset.call(value);
  if (!offset) return undefined;
  const local = new Date(timeOf(value) - offset * MINUTE).toISOString().replace(/T(\d\d:\d\d).*/, ' $1');
  const zone = `UTC${offset < 0 ? '+' : '-'}${new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16)}`;
  return `In this process's time zone, ${zone}, ${date.text(40)} is ${local}.`;
}
