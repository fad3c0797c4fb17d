import { formatCount } from '../../text/count.js';
import type { Cause } from '../types.js';
import { isObject } from '../values/kinds.js';
import { preview } from '../values/preview.js';
import { quote, truncate } from '../values/quote.js';
import { type Entry, shorten } from './entry.js';
import { lineDiff } from './line-diff.js';
import { indent, type Line, styled, textOf } from './lines.js';
import { plain, printSides } from './sides.js';
import { isMultiLine } from './text-window.js';

const LABEL_WIDTH = 'expected  '.length;
const VALUE_COLUMNS = 66;
/** What is left of 80 columns beside the indent and the caret. */
const CARET_COLUMNS = 74;
/** The heading has said all that their messages would. */
const SELF_EVIDENT = new Set(['missing-key', 'extra-key', 'undefined-vs-absent', 'null-vs-absent']);

/** An entry in full. `room` is the number of lines that a line diff may take. */
export function blockOf(entry: Entry, previous: Entry | undefined, room: number): Line[] {
  const heading = headingOf(entry);
  const { expected, received } = entry.sides;
  const { searched } = entry.finding;
  // What is said of a list as a whole is said once.
  const holders = entry.finding.at?.holders;
  const sameList = holders !== undefined && holders === previous?.finding.at?.holders;
  const sameSizes =
    isLoneItem(entry) && isLoneItem(previous) && entry.finding.at?.parent === previous?.finding.at?.parent;
  const body = [
    ...(expected ? valueRows('expected', expected) : []),
    ...(received ? valueRows('received', received) : []),
    ...(searched === undefined ? [] : valueRows('in', [styled('received', preview(searched, 120))])),
    ...(sameSizes ? [] : reasonRows(entry)),
    ...(sameList ? [] : holderRows(entry)),
    ...textRows(entry, room),
    ...repeatRows(entry),
  ];
  return heading.length > 0 ? [...indent([heading], 2), ...indent(body, 4)] : indent(body, 2);
}

function isLoneItem(entry: Entry | undefined): boolean {
  const id = entry?.difference.causes[0]?.id;
  return (id === 'missing-item' || id === 'extra-item') && entry?.finding.at?.among !== undefined;
}

/** An entry on one line, for when there is no room for more. */
export function briefOf(entry: Entry): Line {
  const { place, problem, extent } = entry;
  const rest = `${problem ?? valuesInBrief(entry, 24)}${extent ? `, ${extent}` : ''}`;
  return ['  ', styled('path', place || 'The value'), `  ${rest}`];
}

/** `is 1, expected 2`, or where to look when the values are too long for that. */
export function valuesInBrief({ difference, sides }: Entry, longest: number): string {
  const { received = '', expected = '' } = difference;
  if (received.length <= longest && expected.length <= longest) return `is ${received}, expected ${expected}`;
  if (sides.caret) return `differs at ${sides.caret.position}`;
  const [got, wanted] = [truncate(received, longest), truncate(expected, longest)];
  return got === wanted ? 'differs' : `is ${got}, expected ${wanted}`;
}

function headingOf({ place, problem, extent, difference, samples }: Entry): Line {
  const { kind, expectedPath } = difference;
  const first = extent && samples[0]?.place();
  const remarks = [
    kind === 'changed' || kind === 'unreadable' || (kind === 'order' && !place) ? undefined : problem,
    extent && `${extent}${first ? `, first at ${first}` : ''}`,
    expectedPath !== undefined && kind === 'changed' && !extent
      ? `against the expected ${shorten(expectedPath, 60)}`
      : undefined,
  ].filter((remark) => remark !== undefined);
  if (!place && (remarks.length === 0 || !extent)) return [];
  return [styled('path', place || 'The value'), ...(remarks.length > 0 ? [`  ${remarks.join(', ')}`] : [])];
}

/** A long value is broken after its commas, never inside a string. */
function valueRows(label: string, value: Line): Line[] {
  const lead = styled('dim', label.padEnd(LABEL_WIDTH));
  const [first, ...rest] = value;
  if (typeof first !== 'object' || rest.length > 1 || first.text.length <= VALUE_COLUMNS)
    return [[lead, ...value]];

  const rows = [''];
  for (const [part] of first.text.matchAll(/(?:"(?:[^"\\]|\\.)*"|[^,]|,(?! ))*(?:, |$)/g)) {
    const current = rows.at(-1) as string;
    if (current && current.length + part.trimEnd().length > VALUE_COLUMNS - 2) rows.push(part);
    else rows[rows.length - 1] = current + part;
  }
  return rows.map((row, index) => [
    index === 0 ? lead : ' '.repeat(LABEL_WIDTH + 2),
    styled(first.style, row.trimEnd()),
    ...(index === rows.length - 1 ? rest : []),
  ]);
}

/** The two lists around an item, if they are short enough to take in at a glance. */
function holderRows({ finding: { at } }: Entry): Line[] {
  const lists = at?.holders as readonly unknown[][] | undefined;
  if (!lists || lists.every((list) => list.length < 2) || lists.some((list) => list.some(isObject)))
    return [];
  const text = lists.map((list) => preview(list)).join(', expected ');
  const fits = text.length <= VALUE_COLUMNS && !text.includes('…');
  return fits ? [[styled('dim', `${'in'.padEnd(LABEL_WIDTH)}${text}`)]] : [];
}

/** The caret, if there is one, and a sentence for each cause. */
function reasonRows({ sides: { caret }, difference, uniform }: Entry): Line[] {
  const causes = difference.causes.filter(
    ({ id, message }) => !SELF_EVIDENT.has(id) && !message.endsWith(', as expected.'),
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

function textRows(
  { finding: { received, expected }, difference: { causes }, sides }: Entry,
  room: number,
): Line[] {
  if (typeof received !== 'string' || typeof expected !== 'string' || received === expected) return [];
  if (causes[0]?.id === 'not-found' || (!isMultiLine(received) && !isMultiLine(expected))) {
    const worthWhole = sides.cut && causes.every(({ id }) => id === 'not-found') && received.length <= 300;
    return worthWhole
      ? [[styled('dim', 'in full'.padEnd(LABEL_WIDTH)), styled('received', quote(received))]]
      : [];
  }
  const endingsDiffer = causes.some(({ id }) => id === 'line-endings');
  const bare = (text: string): string =>
    (endingsDiffer ? text.replace(/\r\n?/g, '\n') : text).replace(/\n$/, '');
  // The window above shows it all when only the line ends differ, and JSON is better compared parsed.
  if (bare(received) === bare(expected) || causes.some(({ id }) => id === 'json-formatting')) return [];
  return lineDiff(received, expected, room, endingsDiffer);
}

/** The other repeats: their values if nothing else tells them, else their places. */
function repeatRows({ samples, difference, extent, uniform, finding }: Entry): Line[] {
  const others = samples.slice(1);
  const unlisted = difference.count - samples.length;
  const more = unlisted > 0 ? `and ${formatCount(unlisted)} more` : '';
  if (others.length === 0) return [];
  // One field that every row lacks needs no list of values. Rows or members that are lacking do.
  const isLone = difference.kind === 'missing' || difference.kind === 'extra';
  const isField = difference.causes.some(({ id }) => SELF_EVIDENT.has(id)) && finding.at?.among === undefined;
  if (difference.causes.length > 0 && uniform && (!isLone || isField)) {
    const places = others.map(({ place }) => place()).join(', ');
    return extent?.startsWith('in all') ? [] : [[styled('dim', `Also at ${places}${more && ` ${more}`}.`)]];
  }

  const rows = others.map(({ place, ...sample }): Line => {
    const { received, expected } = printSides(sample.finding, sample.causes, 40);
    const values =
      received && expected ? [...received, ', expected ', ...expected] : (received ?? expected ?? []);
    const fits = textOf(values).length <= 100 || !received || !expected;
    return [place() && `${place()}  `, ...(fits ? values : [styled('received', plain(received) ?? '')])];
  });
  return [...rows, ...(more ? [[styled('dim', more)]] : [])].map((row, index) => [
    styled('dim', (index === 0 ? 'also' : '').padEnd(LABEL_WIDTH)),
    ...row,
  ]);
}
