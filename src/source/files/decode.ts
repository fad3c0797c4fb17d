import { isUtf8 } from 'node:buffer';
import { WINDOWS_1252 } from '../../text/windows-1252.js';
import { Refusal } from '../problem.js';

function startsWith(bytes: Buffer, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean): string {
  if (bytes.length % 2 === 1)
    throw new Refusal('Begins as UTF-16, but ends in half a character. Save it as UTF-8.');
  return (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
}

function decodeWithMark(bytes: Buffer): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff))
    throw new Refusal('Is in UTF-32, which is not supported. Save it as UTF-8.');
  if (startsWith(bytes, 0xff, 0xfe)) return decodeUtf16(bytes, false);
  if (startsWith(bytes, 0xfe, 0xff)) return decodeUtf16(bytes, true);
  if (bytes[0] === 0 || bytes[1] === 0)
    throw new Refusal('Is binary, or UTF-16 without a byte-order mark. Save it as UTF-8.');
  if (isUtf8(bytes) || startsWith(bytes, 0xef, 0xbb, 0xbf)) return bytes.toString('utf8');
  // Some Node versions' TextDecoder reads Windows-1252 as Latin-1.
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80] ?? byte);
}

/** Editors show no byte-order mark, so it must not count as a column. */
export function stripByteOrderMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

/** Reads UTF-8, UTF-16 with a byte-order mark, and otherwise Windows-1252. */
export function decode(bytes: Buffer): string {
  return stripByteOrderMark(decodeWithMark(bytes));
}
