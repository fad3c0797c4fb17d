// Two short lists of scalars are easier to read whole than index by index.
import { countOf } from '../../text/count.js';
import { listOf, timesOf } from '../../text/list.js';
import type { Finding } from '../compare/finding.js';
import type { Repeat } from '../fold.js';
import type { Room } from '../inquiry.js';
import type { CauseId } from '../types.js';
import { ABSENT } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { faceAround, indexLabel, ITEM_COLUMNS, listsAround, scalarListsAround } from './context.js';
import { LEGEND } from './line-diff.js';
import { indentedCharsOf, type Line, styled } from './lines.js';
import { recurrence } from './repeat-rows.js';
import { valueRows } from './value-rows.js';

export interface ShortLists {
  rows: Line[];
  /** `is missing "b", and has an unexpected "x"`. Absent where the places of the items matter more. */
  says?: string;
  /** The rows mark what differs, and so can stand for the differences without a sentence. */
  isMarked?: boolean;
}

const LONGEST_SENTENCE = 120;
/** Between two longer texts, the eye needs a caret. */
const LONGEST_CHANGED = 40;
/** How much is shown of a missing or unexpected item, widest first. */
const LONE_COLUMNS = [640, 320, 160];

/** The two lists show these as well as a sentence would. */
const VISIBLE = new Set<CauseId>(['missing-item', 'extra-item', 'prefix', 'missing-text', 'extra-text']);

function isVisible({ samples, causes }: Repeat): boolean {
  return samples.every(
    ({ kind, received, expected }, index) =>
      ['missing', 'extra', 'changed'].includes(kind) &&
      causes[index]?.every(
        ({ id }) => VISIBLE.has(id) || (id === 'type' && (received == null || expected == null)),
      ),
  );
}

const printed = (values: readonly unknown[]): string[] =>
  values.filter((value) => value !== ABSENT).map((value) => preview(value));

/** An item that the `other` list has too is lacking only in number. */
function named(items: readonly string[], other: readonly string[]): string {
  const names = [...new Set(items)].map((item) => {
    const count = items.filter((each) => each === item).length;
    if (other.includes(item)) return `${count === 1 ? 'one' : count} more ${item}`;
    return count === 1 ? item : `${item} (${timesOf(count)})`;
  });
  return listOf(names, 6);
}

function sentenceOf(
  findings: readonly Finding[],
  received: unknown[],
  expected: unknown[],
): string | undefined {
  const missing = printed(findings.map((finding) => finding.expected));
  const extra = printed(findings.map((finding) => finding.received));
  const isInPlace = findings.every(({ kind }) => kind === 'changed');
  if (isInPlace || missing.some((item) => extra.includes(item))) return undefined;
  const surplus = `has ${named(extra, printed(expected))}`;
  if (missing.length === 0) return `${surplus}, which ${extra.length === 1 ? 'is' : 'are'} unexpected`;
  return `is missing ${named(missing, printed(received))}${extra.length > 0 ? `, and ${surplus} instead` : ''}`;
}

/** For items that are too long or too many to be named. */
function countsOf(findings: readonly Finding[]): string {
  const [missing, extra] = [
    findings.filter(({ expected }) => expected !== ABSENT).length,
    findings.filter(({ received }) => received !== ABSENT).length,
  ];
  const surplus = `has ${countOf(extra, 'unexpected item')}`;
  if (missing === 0) return surplus;
  return `is missing ${countOf(missing, 'item')}${extra > 0 ? `, and ${surplus}` : ''}`;
}

/** Both lists as one, with an item to a line and the marks of a line diff. */
function markedRows(
  findings: readonly Finding[],
  [received, expected]: readonly [unknown[], unknown[]],
  columns: number,
): Line[] {
  const length = Math.max(received.length, expected.length);
  const marked = (side: 'received' | 'expected', index: number): Line | undefined => {
    const finding = findings.find(
      (each) => each[side] !== ABSENT && each.at?.[side === 'received' ? 'key' : 'expectedKey'] === index,
    );
    const lead = `${side === 'received' ? '+' : '-'} ${indexLabel(index, length)}`;
    return finding && [styled(side, lead + preview(finding[side], columns)), ...recurrence(finding)];
  };
  const rows = [LEGEND];
  for (let [from, to] = [0, 0]; from < received.length || to < expected.length;) {
    const lacking = marked('expected', to);
    const row = lacking ?? marked('received', from);
    rows.push(
      row ?? [styled('dim', `  ${indexLabel(from, length)}${preview(received[from], ITEM_COLUMNS)}`)],
    );
    if (!lacking) from++;
    if (lacking || !row) to++;
  }
  return rows;
}

function wideListsOf(
  findings: readonly Finding[],
  lists: readonly [unknown[], unknown[]],
  room: Room,
): ShortLists | undefined {
  const changed = findings.filter(({ kind }) => kind === 'changed');
  const sides = changed.flatMap(({ received, expected }) => printed([received, expected]));
  if (sides.some(({ length }) => length > LONGEST_CHANGED)) return undefined;
  const rows = LONE_COLUMNS.map((columns) => markedRows(findings, lists, columns)).find(
    (trial) => trial.length <= room.lines && indentedCharsOf(trial) <= room.chars,
  );
  const says = sentenceOf(findings, ...lists);
  const isBrief = says === undefined || (says.length <= LONGEST_SENTENCE && !says.includes('…'));
  return rows && { rows, says: isBrief ? says : countsOf(findings), isMarked: changed.length === 0 };
}

function smallSetsOf(findings: readonly Finding[]): ShortLists | undefined {
  const sets = findings[0]?.sets as [unknown[], unknown[]];
  if (findings.some((finding) => finding.sets !== sets)) return undefined;
  const [received = '', expected = ''] = sets.map((members) => preview(new Set(members), 300));
  const says = sentenceOf(findings, ...sets);
  if (!says || says.length > LONGEST_SENTENCE || `${received}${expected}`.includes('…')) return undefined;
  const rows = [
    ...valueRows('expected', [styled('expected', expected)]),
    ...valueRows('received', [styled('received', received)]),
  ];
  return { rows, says };
}

/** Undefined unless all `total` differences are items of one such list, and plain to see in it. */
export function shortListsOf(repeats: readonly Repeat[], total: number, room: Room): ShortLists | undefined {
  const findings = repeats.flatMap(({ samples }) => samples);
  if (findings[0]?.sets) return findings.length === total && total > 2 ? smallSetsOf(findings) : undefined;
  const at = findings[0]?.at;
  const lists = scalarListsAround(at);
  if (findings.length !== total || at?.type !== 'key' || !lists || faceAround(at)) return undefined;
  if (findings.some((finding) => finding.at?.holders !== at.holders) || !repeats.every(isVisible))
    return undefined;
  if (!listsAround(at)) return wideListsOf(findings, lists, room);
  const [received, expected] = lists;
  return {
    rows: [
      ...valueRows('expected', [styled('expected', preview(expected))]),
      ...(received.length > 0 ? valueRows('received', [styled('received', preview(received))]) : []),
    ],
    says: sentenceOf(findings, received, expected),
  };
}
