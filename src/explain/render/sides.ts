import { nameCharacter, characterAt } from '../causes/characters.js';
import { describeType } from '../causes/types.js';
import type { Finding } from '../compare/finding.js';
import type { Cause } from '../types.js';
import { bytesOf, isObject } from '../values/kinds.js';
import { ABSENT } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { hexWindow } from './hex-window.js';
import { type Line, styled, textOf } from './lines.js';
import { positionIn, textWindow } from './text-window.js';

/** The two values of a finding as they are printed. The two never read alike. */
export interface PrintedSides {
  received?: Line;
  expected?: Line;
  /** Points at the first difference within both. */
  caret?: { column: number; position: string; remark?: string };
  /** The received text was cut to a window. */
  cut?: boolean;
}

export function printSides(finding: Finding, causes: readonly Cause[], width: number): PrintedSides {
  const { received, expected } = finding;
  if (typeof received === 'string' && typeof expected === 'string' && received !== expected) {
    return printTexts(received, expected, causes);
  }
  if (causes.some(({ id }) => id === 'bytes' || id === 'length')) {
    const [got, wanted] = [bytesOf(received), bytesOf(expected)];
    if (got && wanted) {
      const { offset, caret, ...lines } = hexWindow(got, wanted);
      return { ...lines, caret: { column: caret, position: `offset ${offset} (0x${offset.toString(16)})` } };
    }
  }

  const texts = finding.kind === 'order' ? printFromFirstMove(finding, width) : undefined;
  const [got, wanted] =
    texts ?? [received, expected].map((value) => (value === ABSENT ? undefined : preview(value, width)));
  const sides: PrintedSides = {};
  if (wanted !== undefined) sides.expected = [styled('expected', wanted)];
  if (got !== undefined) sides.received = [styled('received', got)];
  if (got !== undefined && got === wanted)
    sides.received?.push(styled('dim', ` (${distinction(finding, causes)})`));
  return sides;
}

function printTexts(received: string, expected: string, causes: readonly Cause[]): PrintedSides {
  const confusable = causes.some(({ id }) => id === 'look-alike' || id === 'normal-form');
  const { index, caret, ...window } = textWindow(received, expected, confusable);
  const [got, wanted] = [characterAt(received, index), characterAt(expected, index)];
  // No table knows every pair of look-alikes, so an unexplained character outside ASCII is named.
  const obscure = causes.length === 0 && got !== '' && wanted !== '' && /[^\p{ASCII}]/u.test(got + wanted);
  const remark = obscure ? `is ${nameCharacter(got)}, expected ${nameCharacter(wanted)}` : undefined;
  // Under two short texts that have nothing in common, a caret would only point at the obvious.
  const obvious =
    causes[0]?.id === 'not-found' ||
    (index === 0 && causes.length === 0 && !remark && Math.max(received.length, expected.length) <= 40);
  return obvious
    ? window
    : { ...window, caret: { column: caret, position: positionIn(received, expected, index), remark } };
}

/** Long lists that start alike are shown from where they part. */
function printFromFirstMove({ received, expected }: Finding, width: number): string[] | undefined {
  if (!Array.isArray(received) || !Array.isArray(expected)) return undefined;
  const narrow = Math.min(width, Math.max(56, width / 3));
  const whole = [received, expected].map((list) => preview(list, narrow));
  if (whole[0] !== whole[1]) return whole;
  const start = received.findIndex(
    (item, index) => preview(item, narrow) !== preview(expected[index], narrow) || index > 20_000,
  );
  return start > 0
    ? [received, expected].map((list) => `[…, ${preview(list.slice(start), narrow).slice(1)}`)
    : whole;
}

function distinction({ received, expected, kind }: Finding, causes: readonly Cause[]): string {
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
