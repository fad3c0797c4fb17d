import { formatCount } from '../../text/count.js';
import type { Finding } from '../compare/finding.js';
import { pathBelow, placeOf } from '../compare/path.js';
import { faceAround, listsAround } from './context.js';
import { type Entry, shorten } from './entry.js';
import { type Line, styled, textOf } from './lines.js';
import { type PrintedSides, printSides } from './sides.js';
import { labelled } from './value-rows.js';

const LONGEST_ROW = 100;
const MOST_BEHIND = 6;

/** `[2]  1, expected 2`, on two rows if the values are long. */
function rowsOf(place: string, { received, expected }: PrintedSides): Line[] {
  const lead = place && `${place}  `;
  if (!received || !expected) return [[lead, ...(received ?? expected ?? [])]];
  const row = [lead, ...received, ', expected ', ...expected];
  return textOf(row).length <= LONGEST_ROW
    ? [row]
    : [
        [lead, styled('dim', 'expected '), ...expected],
        [' '.repeat(lead.length), styled('dim', 'received '), ...received],
      ];
}

/** Ends the row of a lone item that is a repeat. */
export function recurrence(finding: Finding): Line {
  const recurs = finding.copies?.describe(finding);
  return recurs ? [styled('dim', `  (${recurs})`)] : [];
}

function more(count: number): Line[] {
  return count > 0 ? [[styled('dim', `and ${formatCount(count)} more`)]] : [];
}

/** The other repeats: their values, unless there are many and their cause tells them. */
export function repeatRows({ samples, difference, extent, uniform, finding, sides }: Entry): Line[] {
  const others = samples
    .slice(1)
    .map((sample) => ({ ...sample, place: sample.place(), sides: sample.print() }));
  const inOneList = samples.every((sample) => sample.finding.at?.holders === finding.at?.holders);
  // The lists are then shown whole.
  if (others.length === 0 || (inOneList && listsAround(finding.at) && !faceAround(finding.at))) return [];
  const unlisted = difference.count - samples.length;
  const reading = (printed: PrintedSides): string =>
    textOf([...(printed.received ?? []), '\n', ...(printed.expected ?? [])]);
  // One field that many rows lack needs no list of values. Rows or members that are lacking do.
  const isLone = difference.kind === 'missing' || difference.kind === 'extra';
  const isField = difference.causes[0]?.id.endsWith('-key') && finding.at?.among === undefined;
  const told = difference.causes.length > 0 && uniform && (!isLone || isField);
  if (unlisted > 0 ? told : others.every((other) => reading(other.sides) === reading(sides))) {
    const places = others.map(({ place }) => place).join(', ');
    const rest = unlisted > 0 ? ` and ${formatCount(unlisted)} more` : '';
    const opening = unlisted > 0 ? 'Also' : 'The same';
    if (others.every(({ place }) => place))
      return extent?.startsWith('in all') && unlisted > 0
        ? []
        : [[styled('dim', `${opening} at ${places}${rest}.`)]];
  }
  return labelled('also', [
    ...others.flatMap((other) =>
      rowsOf(other.place, other.sides).map((row) => [...row, ...recurrence(other.finding)]),
    ),
    ...more(unlisted),
  ]);
}

/** The fields in which two objects with equal faces differ. */
export function behindRows({ at, behind }: Finding): Line[] {
  if (!behind) return [];
  const shown = behind.findings.slice(0, MOST_BEHIND);
  const rows = shown.flatMap((finding) => {
    const sides = printSides(finding, [], { width: 60, roomy: shown.length <= 3 ? 240 : 60, inList: true });
    const state = { missing: '  is missing:', extra: '  is unexpected:' }[finding.kind as string] ?? '';
    return rowsOf(
      shorten(placeOf(pathBelow(finding.at, at)).replace(/^\[Symbol\(\w+\)\]\./, ''), 60) + state,
      sides,
    );
  });
  return labelled('inside', [...rows, ...more(behind.count - shown.length)]);
}
