import type { Room } from '../inquiry.js';
import type { Cause } from '../types.js';
import { commonPrefixLength } from '../values/common-ends.js';
import { preview } from '../values/preview.js';
import { quote, reveal, truncate } from '../values/quote.js';
import { alikeRows, contextRows, rowIdentity, wideListRows } from './context.js';
import { type Entry, shorten } from './entry.js';
import { indent, indentedCharsOf, type Line, styled, textOf } from './lines.js';
import { behindRows, repeatRows } from './repeat-rows.js';
import { textRows } from './text-rows.js';
import { LABEL_WIDTH, valueRows } from './value-rows.js';
import { withValues } from './with-values.js';

/** What is left of 80 columns beside the indent and the caret. */
const CARET_COLUMNS = 74;
/** Nobody tells two longer ids apart within a sentence. */
const LONGEST_FACE_IN_BRIEF = 20;
/** The heading has said all that their messages would. */
const SELF_EVIDENT = new Set(['missing-key', 'extra-key', 'undefined-vs-absent', 'null-vs-absent']);

interface Allowance {
  /** The number of lines that a line diff may take. */
  diffLines: number;
  /** The entry's even part of the page. It shows more than it must only within that. */
  share: Room;
}

/** An entry in full. */
export function blockOf(entry: Entry, previous: Entry | undefined, { diffLines, share }: Allowance): Line[] {
  const heading = headingOf(entry);
  const { expected, received } = entry.sides;
  const { searched, behind } = entry.finding;
  const alike = behind && expected && received && textOf(received).startsWith(textOf(expected));
  // What is said of a list as a whole is said once.
  const sameSizes =
    isLoneItem(entry) && isLoneItem(previous) && entry.finding.at?.parent === previous?.finding.at?.parent;
  const lead = alikeRows(entry, previous);
  const body = [
    ...(expected ? valueRows(alike ? 'both' : 'expected', expected) : []),
    ...(received && !alike ? valueRows('received', received) : []),
    ...(searched === undefined ? [] : valueRows('in', [styled('received', preview(searched, 200))])),
    ...(entry.recurs ? [[styled('cause', `${entry.extent ? 'The first' : 'It'} ${entry.recurs}.`)]] : []),
    ...(sameSizes ? [] : reasonRows(entry)),
    ...behindRows(entry.finding),
    ...contextRows(entry, previous),
  ];
  const repeats = repeatRows(entry);
  const spare = (): Room => {
    const taken = [...lead, heading, ...body, ...repeats];
    return { lines: share.lines - taken.length, chars: share.chars - indentedCharsOf(taken) };
  };
  body.push(...textRows(entry, { ...spare(), lines: diffLines }));
  const [list, room] = [wideListRows(entry, previous), spare()];
  body.push(...repeats, ...(list.length <= room.lines && indentedCharsOf(list) <= room.chars ? list : []));
  const block = heading.length > 0 ? [heading, ...indent(body, 2)] : body;
  return indent([...lead, ...block], 2);
}

function isLoneItem(entry: Entry | undefined): boolean {
  const id = entry?.difference.causes[0]?.id;
  return (id === 'missing-item' || id === 'extra-item') && entry?.finding.at?.among !== undefined;
}

/** An entry on one line, for when there is no room for more. */
export function briefOf(entry: Entry): Line {
  const { place, problem, extent, difference } = entry;
  const { received, expected } = difference;
  const [got, wanted] = [received, expected].map((text) => text && truncate(text, 40));
  const telling = !extent && difference.kind !== 'renamed' && got !== wanted;
  const what =
    problem === undefined
      ? (textsInBrief(entry) ?? valuesInBrief(entry, 40))
      : telling
        ? withValues(problem, got, wanted)
        : problem;
  const rest = `${what}${extent ? `, ${extent}` : ''}`;
  return ['  ', styled('path', place || 'The value'), `  ${rest}`];
}

/** For two long texts: a little of each, from where they part. */
function textsInBrief({ finding: { received, expected }, sides: { caret } }: Entry): string | undefined {
  if (typeof received !== 'string' || typeof expected !== 'string' || !caret) return undefined;
  if (Math.max(received.length, expected.length) <= 38) return undefined;
  const index = commonPrefixLength(received, expected);
  const lead = /\S{0,12}$/u.exec(received.slice(Math.max(0, index - 24), index))?.[0] ?? '';
  const [got, wanted] = [received, expected].map((text) => quote(text.slice(index - lead.length), 30));
  return `has ${got} where ${wanted} is expected`;
}

/** `is 1, expected 2`, or where to look when the values are too long for that. */
export function valuesInBrief({ difference, finding, sides }: Entry, longest: number): string {
  const { received = '', expected = '' } = difference;
  const { texts } = finding;
  if (texts?.name && Math.min(texts.received.length, texts.expected.length) > LONGEST_FACE_IN_BRIEF)
    return `is another ${reveal(truncate(texts.name, 40))}`;
  if (received.length <= longest && expected.length <= longest) return `is ${received}, expected ${expected}`;
  if (sides.caret) return `differs at ${sides.caret.position}`;
  const [got, wanted] = [truncate(received, longest), truncate(expected, longest)];
  return got === wanted ? 'differs' : `is ${got}, expected ${wanted}`;
}

function headingOf({ place, problem, extent, difference, samples, finding }: Entry): Line {
  const { kind, expectedPath } = difference;
  const first = extent && samples[0]?.place();
  const remarks = [
    kind === 'changed' || kind === 'unreadable' || (kind === 'order' && !place) ? undefined : problem,
    extent && `${extent}${first ? `, first at ${first}` : ''}`,
    extent ? undefined : rowIdentity(finding.at),
    expectedPath !== undefined && kind === 'changed' && !extent
      ? `against the expected ${shorten(expectedPath, 60)}`
      : undefined,
  ].filter((remark) => remark !== undefined);
  if (!place && (remarks.length === 0 || !extent)) return [];
  return [styled('path', place || 'The value'), ...(remarks.length > 0 ? [`  ${remarks.join(', ')}`] : [])];
}

/** The caret, if there is one, and a sentence for each cause. */
function reasonRows({ sides: { caret }, difference, uniform, told = [] }: Entry): Line[] {
  const causes = difference.causes
    .filter((cause) => !told.includes(cause))
    .filter(
      ({ id, message }) =>
        !SELF_EVIDENT.has(id) &&
        !message.endsWith(', as expected.') &&
        !(id === 'type' && message.startsWith('It is ')),
    );
  const sentence = ({ message }: Cause): Line => [
    styled('cause', uniform ? message : `The first: ${message}`),
  ];
  if (!caret) return causes.map(sentence);

  const pad = ' '.repeat(LABEL_WIDTH + caret.column);
  const fits = (text: string): boolean => pad.length + text.length <= CARET_COLUMNS;
  const about = causes.find(({ message }) => message.toLowerCase().startsWith(`${caret.position} `));
  const whole = about && `i${about.message.slice(1).replace(/(?<!\. .*)\.$/, '')}`;
  const parts = whole && (fits(whole) ? [whole] : whole.split(/(?<=,) (?=wh)/));
  if (parts && parts.every(fits)) {
    const label = parts.map((part, index): Line => [
      pad,
      styled('cause', `${index === 0 ? '^' : ' '} ${part}`),
    ]);
    return [...label, ...causes.filter((cause) => cause !== about).map(sentence)];
  }

  const label = [caret.position, caret.remark].filter(Boolean).join(' ');
  // Near the right edge the label goes to the left of the caret, so that the line does not wrap.
  const flipped = !fits(label) && label.length < pad.length;
  const pointer = flipped
    ? [pad.slice(label.length + 1), styled('cause', `${label} ^`)]
    : [pad, styled('cause', `^ ${label}`)];
  return [pointer, ...causes.map(sentence)];
}
