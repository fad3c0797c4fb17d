import { widthOf } from '../../text/width.js';
import { nameCharacter, characterAt } from '../causes/characters.js';
import { describeType } from '../causes/types.js';
import type { FaceTexts, Finding } from '../compare/finding.js';
import type { Cause } from '../types.js';
import { previewApart } from '../values/apart.js';
import { bytesOf, isObject } from '../values/kinds.js';
import { ABSENT } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { quote, reveal, truncate } from '../values/quote.js';
import { hexWindow } from './hex-window.js';
import { type Line, styled, textOf } from './lines.js';
import { printOrder } from './order.js';
import { positionIn, textWindow } from './text-window.js';
import { VALUE_COLUMNS } from './value-rows.js';

/** The two values of a finding as they are printed. The two never read alike. */
export interface PrintedSides {
  received?: Line;
  expected?: Line;
  /** Points at the first difference within both. */
  caret?: { column: number; position: string; remark?: string };
  /** The received text was cut to a window. */
  cut?: boolean;
  /** Which windows end before their text has stopped differing. Absent if neither does. */
  hidesChange?: { received: boolean; expected: boolean };
}

interface Room {
  width: number;
  /** What a value may take if it then fits whole. */
  roomy?: number;
  /** The findings that are listed together, from which this one must be told apart. */
  among?: readonly Finding[];
  inList?: boolean;
}

/** Faces this short are read at a glance, and need no caret. */
const SHORT_FACE = 12;

export function printSides(finding: Finding, causes: readonly Cause[], room: Room): PrintedSides {
  const { received, expected } = finding;
  if (finding.texts) return printFaces(finding.texts, causes);
  if (typeof received === 'string' && typeof expected === 'string' && received !== expected) {
    const windows = printTexts(received, expected, causes);
    // A row in a list has no room below it for the rest of a text.
    const whole =
      room.inList &&
      windows.hidesChange &&
      Math.max(received.length, expected.length) <= (room.roomy ?? room.width);
    if (!whole) return windows;
    return {
      received: [styled('received', quote(received))],
      expected: [styled('expected', quote(expected))],
    };
  }
  if (causes.some(({ id }) => id === 'bytes' || id === 'length')) {
    const [got, wanted] = [bytesOf(received), bytesOf(expected)];
    if (got && wanted) {
      const { offset, caret, ...lines } = hexWindow(got, wanted);
      return { ...lines, caret: { column: caret, position: `offset ${offset} (0x${offset.toString(16)})` } };
    }
  }

  const [got, wanted] =
    printOrder(finding, room.width, room.roomy ?? room.width) ?? printValues(finding, room);
  const sides: PrintedSides = {};
  if (wanted !== undefined) sides.expected = [styled('expected', wanted)];
  if (got !== undefined) sides.received = [styled('received', got)];
  if (got !== undefined && got === wanted)
    sides.received?.push(styled('dim', ` (${distinction(finding, causes)})`));
  return sides;
}

function printValues(finding: Finding, { width, roomy = width, among = [] }: Room): (string | undefined)[] {
  return (['received', 'expected'] as const).map((side) => {
    const value = finding[side];
    if (value === ABSENT) return undefined;
    // The faces are alike, and what differs behind them is listed apart.
    if (finding.behind) return preview(value, width);
    // With room to spare, so that what fits has not been cut to fit.
    const whole = preview(value, roomy * 2);
    if (whole.length <= roomy) return whole;
    const others =
      among.length > 1 ? among.map((other) => other[side]) : [finding.received, finding.expected];
    return previewApart(others, width)(value);
  });
}

function printFaces({ name, received, expected }: FaceTexts, causes: readonly Cause[]): PrintedSides {
  const { caret, ...sides } = printTexts(received, expected, causes);
  const longest = Math.max(received.length, expected.length);
  if (name === undefined && longest <= VALUE_COLUMNS && !(received + expected).includes('\n'))
    return {
      received: [styled('received', reveal(received))],
      expected: [styled('expected', reveal(expected))],
    };

  const opening = name === undefined ? '' : `${reveal(truncate(name, 40))}(`;
  const framed = (side: 'received' | 'expected'): Line =>
    opening ? [styled(side, opening), ...(sides[side] ?? []), styled(side, ')')] : (sides[side] ?? []);
  const pointed = caret && (longest > SHORT_FACE || causes.length > 0);
  return {
    ...sides,
    received: framed('received'),
    expected: framed('expected'),
    ...(pointed && { caret: { ...caret, column: caret.column + widthOf(opening) } }),
  };
}

function printTexts(received: string, expected: string, causes: readonly Cause[]): PrintedSides {
  const confusable = causes.some(({ id }) => id === 'look-alike' || id === 'normal-form');
  const { index, caret, ...window } = textWindow(received, expected, confusable);
  const [got, wanted] = [characterAt(received, index), characterAt(expected, index)];
  // No table knows every pair of look-alikes, so an unexplained character outside ASCII is named.
  const obscure = causes.length === 0 && got !== '' && wanted !== '' && /[^\p{ASCII}]/u.test(got + wanted);
  const remark = obscure ? `is ${nameCharacter(got)}, expected ${nameCharacter(wanted)}` : undefined;
  // Under two tiny texts, or short ones that have nothing in common, a caret would only point at the obvious.
  const obvious =
    causes[0]?.id === 'not-found' ||
    (causes.length === 0 &&
      !remark &&
      [received, expected].every((text) => (index === 0 ? text.length <= 40 : /^\w{0,6}$/.test(text))));
  return obvious
    ? window
    : { ...window, caret: { column: caret, position: positionIn(received, expected, index), remark } };
}

function distinction({ received, expected, kind }: Finding, causes: readonly Cause[]): string {
  if (causes.some(({ id }) => id === 'same-face')) return 'different inside';
  if (kind === 'order') return 'in another order';
  if (causes.some(({ id }) => id === 'realm')) return 'from another realm';
  if (causes.some(({ id }) => id === 'class')) return 'of another class';
  if (typeof received === 'function' || typeof received === 'symbol') return `another ${typeof received}`;
  try {
    if (describeType(received) !== describeType(expected)) return describeType(received);
  } catch {
    // A revoked proxy has no type to tell.
  }
  return isObject(received) ? 'another object' : 'not the same';
}

export function plain(line: Line | undefined): string | undefined {
  return line && textOf(line);
}
