import { splitsPair } from './quote.js';

/** The index of the first character that differs. */
export function commonPrefixLength(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return splitsPair(a, length) || splitsPair(b, length) ? length - 1 : length;
}

/** How much of the ends agrees, without reaching back into the first `prefix` characters. */
export function commonSuffixLength(a: string, b: string, prefix: number): number {
  const most = Math.min(a.length, b.length) - prefix;
  let length = 0;
  while (length < most && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length))
    length++;
  return length > 0 && (splitsPair(a, a.length - length) || splitsPair(b, b.length - length))
    ? length - 1
    : length;
}
