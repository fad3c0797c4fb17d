import { addTo } from '../../add-to.js';
import { countOf, formatCount } from '../../text/count.js';
import { listOf } from '../../text/list.js';
import { valueCauses } from '../causes/index.js';
import { readAlikeCauses } from '../causes/text.js';
import { editsBetweenEntries } from '../compare/entry-edits.js';
import { type Edit, editsBetween, editsInPlace } from '../compare/line-edits.js';
import { fieldNameAt, type Path, placeOf } from '../compare/path.js';
import type { Inquiry, SharedEdit } from '../inquiry.js';
import { clauseOf, type Relation, RelationFinder } from '../relation.js';
import { shorten } from '../render/entry.js';
import { type Row } from '../render/line-diff.js';
import { endOf, type Hunk, snapshotDiff } from '../render/snapshot-diff.js';
import type { Cause } from '../types.js';
import { isIdentifier } from '../values/preview.js';
import { type PrintedLine, readPrinted, scalarOf } from '../values/printed-paths.js';
import { reveal, truncate } from '../values/quote.js';
import { inquireEqual } from './equality.js';

/** The places of the lines of both texts, if both are printed values. */
type Structure = Record<'received' | 'expected', PrintedLine[]> | undefined;

interface Summary {
  says: string;
  problem?: string;
  /** Sentences for below the diff. */
  notes?: string[];
}

const LEAST_REPEATS = 3;
/** Of more repeats than this, the first few stand for all, which leaves room for the other changes. */
const MOST_UNFOLDED = 5;
const SHOWN_OF_FOLDED = 2;
/** A few values that have changed places under their keys are wrong values. More are records in another order. */
const MOST_EXCHANGED = 5;
const LONE_ITEM = { extra: 'has an item that is not in the snapshot', missing: 'is missing an item' };
const LONGEST_EDIT = 110;
/** Their messages would only say the first line again. */
const SAID_IN_SUMMARY = new Set(['case', 'type', 'stringified', 'nan', 'final-newline', 'line-endings']);

const lineOf = (structure: Structure, row: Row | undefined): PrintedLine | undefined =>
  row && structure?.[row.side as 'received' | 'expected'][row.number - 1];
const nameOfPlace = (at: Path): string => shorten(placeOf(at), 60);

function placeOfEdit(structure: Structure, { received: [got], expected: [wanted] }: Edit): string {
  const row = (got ?? wanted) as Row;
  return nameOfPlace(lineOf(structure, row)?.at) || `line ${formatCount(row.number)}`;
}

/** A message that counts characters would count them in a text that the reader does not see. */
function summaryOf(place: string, causes: readonly Cause[]): Summary {
  const problem = [...new Set(causes.map(({ summary }) => summary))].slice(0, 2).join(' and ');
  const telling = causes.filter(
    ({ id, message }) => !/\bindex \d|inside the text/i.test(message) && !SAID_IN_SUMMARY.has(id),
  );
  return {
    says: `${place} ${problem}`,
    problem,
    notes: telling.map(({ message }) => message),
  };
}

function summarizeEdit(structure: Structure, edit: Edit): Summary {
  const { received, expected } = edit;
  const [got, wanted] = [lineOf(structure, received[0]), lineOf(structure, expected[0])];
  const place = placeOfEdit(structure, edit);
  if (received.length === 1 && expected.length === 1) {
    if (got?.leaf && wanted?.leaf && placeOf(got.at) === placeOf(wanted.at)) {
      const [value, wantedValue] = [scalarOf(got.leaf), scalarOf(wanted.leaf)];
      const causes =
        value && wantedValue ? valueCauses(value.value, wantedValue.value, fieldNameAt(got.at)) : [];
      if (causes.length > 0) return summaryOf(place, causes);
      if (Math.max(got.leaf.length, wanted.leaf.length) <= 40)
        return { says: `${place} is ${reveal(got.leaf)}, expected ${reveal(wanted.leaf)}` };
    }
    const causes = readAlikeCauses(received[0]?.text ?? '', expected[0]?.text ?? '');
    if (causes.length > 0) return summaryOf(place, causes);
  }

  const lone = expected.length === 0 ? got : received.length === 0 ? wanted : undefined;
  const isOfList = lone?.at?.type === 'key' && typeof lone.at.key === 'number';
  const count = isOfList && edit.entries?.[got ? 'received' : 'expected'].length;
  if (count) {
    const problem = got ? LONE_ITEM.extra : LONE_ITEM.missing;
    const items = countOf(count, 'item');
    const what = got
      ? `${count > 1 ? 'are' : 'is'} not in the snapshot`
      : `of the snapshot ${count > 1 ? 'are' : 'is'} missing`;
    return {
      says: `${items} ${what}, ${count > 1 ? 'from' : 'at'} ${place}${count > 1 ? ' on' : ''}`,
      problem,
    };
  }
  const others = structure?.[got ? 'expected' : 'received'];
  if (
    lone?.at &&
    others &&
    !others.some(({ at }) => at?.key === lone.at?.key && placeOf(at) === placeOf(lone.at))
  ) {
    const problem = got ? 'is not in the snapshot' : 'is missing';
    return { says: `${place} ${problem}`, problem };
  }
  if (received.length === 1 && expected.length === 1)
    return { says: `${place} ${edit.says.length <= LONGEST_EDIT ? edit.says : 'differs'}` };
  const [only, other] = received;
  if (
    only &&
    !other &&
    expected.length > 1 &&
    (got?.leaf ?? (only.number === 1 && /^(?:\[\]|\{\}|\w+)$/.test(only.text)))
  ) {
    return {
      says: `${got ? place : 'it'} has ${truncate(reveal(got?.leaf ?? only.text), 60)} in place of ${countOf(expected.length, 'line')}`,
    };
  }
  const size = countOf(received.length || expected.length, 'line');
  const what =
    expected.length === 0
      ? `${size} added`
      : received.length === 0
        ? `${size} missing`
        : `${size} in place of ${formatCount(expected.length)}`;
  return { says: `${what} at ${place}` };
}

/** What holds for the two texts as wholes. */
function summarizeTexts(
  [received, expected]: [string, string],
  structure: Structure,
  edits: readonly Edit[],
): Summary | undefined {
  const sorted = (text: string): string => text.split('\n').toSorted().join('\n');
  const isOfKey = ({ received: [got, more], expected: wanted }: Edit): boolean =>
    !more && wanted.length === 1 && typeof lineOf(structure, got)?.at?.key === 'string';
  if (sorted(received) === sorted(expected)) {
    return edits.length <= MOST_EXCHANGED && edits.every(isOfKey)
      ? undefined
      : { says: 'it has the same lines in another order', problem: 'has its lines in another order' };
  }
  const causes = readAlikeCauses(received, expected);
  const isOfWhole =
    edits.length > 1 || causes.some(({ id }) => id === 'final-newline' || id === 'line-endings');
  return isOfWhole && causes.length > 0 ? summaryOf('the text', causes) : undefined;
}

/** `[*].role`, for edits that differ only in their indexes. */
function sharedPlaceOf(structure: Structure, group: readonly Edit[]): string | undefined {
  const patterns = new Set(
    group.map(({ received, expected }) =>
      placeOf(lineOf(structure, received[0] ?? expected[0])?.at, ({ key }) => typeof key === 'number'),
    ),
  );
  return (group.length > 1 && patterns.size === 1 && shorten([...patterns].join(), 60)) || undefined;
}

/** What holds for all the edits, if each only puts one scalar in the place of another. */
function relationOf(structure: Structure, edits: readonly Edit[]): Relation | undefined {
  const finder = new RelationFinder();
  for (const { received, expected } of edits) {
    const [got, wanted] = [lineOf(structure, received[0]), lineOf(structure, expected[0])];
    if (received.length + expected.length > 2 || !got?.leaf || !wanted?.leaf) return undefined;
    const [value, wantedValue] = [scalarOf(got.leaf), scalarOf(wanted.leaf)];
    if (!value || !wantedValue || placeOf(got.at) !== placeOf(wanted.at)) return undefined;
    // A line also changes when only its comma does.
    if (Object.is(value.value, wantedValue.value)) return undefined;
    finder.add({ at: got.at, received: value.value, expected: wantedValue.value });
  }
  return finder.relation;
}

/** `groups` holds the edits that are worded alike. */
function summarizeEdits(structure: Structure, groups: readonly Edit[][]): Summary {
  const repeated = (group: Edit[]): string => {
    const [{ says, received, expected }] = group as [Edit];
    const place = received.length === expected.length ? sharedPlaceOf(structure, group) : undefined;
    return `${place ?? 'it'} ${truncate(says, LONGEST_EDIT)}`;
  };
  const [first, second] = groups as [Edit[], ...Edit[][]];
  if (!second && first.length === 1) return summarizeEdit(structure, first[0] as Edit);
  if (!second) return { says: `the same edit in ${formatCount(first.length)} places: ${repeated(first)}` };

  const places = groups.flatMap(
    (group) => sharedPlaceOf(structure, group) ?? group.map((edit) => placeOfEdit(structure, edit)),
  );
  const repeats = groups.filter(({ length }) => length >= LEAST_REPEATS).slice(0, 3);
  const lone = groups.filter(({ length }) => length < LEAST_REPEATS).slice(0, 20);
  const summaries = lone.map(([edit]) => summarizeEdit(structure, edit as Edit));
  // Items that are gone in one place and new in another may be the same ones, changed and moved.
  const problems = Object.values(LONE_ITEM);
  const doubtful = problems.every((each) => summaries.some(({ problem }) => problem === each))
    ? problems
    : [];
  const causes = summaries.filter(({ problem }) => problem && !doubtful.includes(problem));
  const relation = relationOf(structure, groups.flat());
  const field = relation?.field ?? '';
  const where = isIdentifier(field)
    ? `all in .${shorten(field, 42)}`
    : `at ${listOf([...new Set(places)], 4)}`;
  return {
    says: `${countOf(groups.flat().length, 'change')}, ${where}${relation ? `: ${clauseOf(relation)}` : ''}`,
    notes: [
      ...repeats.map((group) => `The same edit in ${formatCount(group.length)} places: ${repeated(group)}.`),
      ...causes.slice(0, 3).map(({ says }) => `${says.replace(/^line/, 'Line')}.`),
    ],
  };
}

function hunksOf(structure: Structure, edits: readonly Edit[], folded: ReadonlySet<Edit>): Hunk[] {
  const hunks: Hunk[] = [];
  for (const edit of edits) {
    const [last, isFolded] = [hunks.at(-1), folded.has(edit)];
    const row = (edit.received[0] ?? edit.expected[0]) as Row;
    const [at, above] = [row.number, row.number - 1].map(
      (number) => lineOf(structure, { ...row, number })?.at,
    );
    if (last?.isFolded === isFolded && endOf(last) === edit.line) last.edits.push(edit);
    else
      hunks.push({
        line: edit.line,
        edits: [edit],
        isFolded,
        // The first line of an entry names it, and the others do not.
        place: nameOfPlace(at === above ? at : at?.parent),
      });
  }
  return hunks;
}

/** The edits in a few words. Where those are cut short, a hash of them all tells them from others. */
function sumUp(edits: readonly string[]): SharedEdit {
  const all = edits.toSorted().join(', and ');
  if (all.length <= LONGEST_EDIT) return { edit: all };
  let hash = 0;
  for (let index = 0; index < all.length; index++) hash = (Math.imul(hash, 31) + all.charCodeAt(index)) >>> 0;
  return { edit: truncate(all, LONGEST_EDIT), editHash: hash };
}

/** Both texts are as the snapshot prints them. */
export function inquireSnapshotTexts(inquiry: Inquiry, received: string, expected: string): void {
  const [lines, wantedLines] = [received.split('\n'), expected.split('\n')];
  const unindented = (text: string): string => text.replace(/^[ \t]+/gm, '');
  const isShifted = unindented(received) === unindented(expected);
  const [places, wantedPlaces] = [readPrinted(lines), readPrinted(wantedLines)];
  const structure = places && wantedPlaces && { received: places, expected: wantedPlaces };
  const edits = isShifted
    ? editsInPlace(lines, wantedLines)
    : structure
      ? editsBetweenEntries({ lines, places }, { lines: wantedLines, places: wantedPlaces })
      : editsBetween(lines, wantedLines);
  const byWords = new Map<string, Edit[]>();
  for (const edit of edits) {
    const words = isShifted ? 'is indented in another way' : edit.says;
    addTo(byWords, words, edit);
  }
  inquiry.snapshot = sumUp([...byWords.keys()]);
  if (lines.length === 1 && wantedLines.length === 1) {
    const [got, wanted] = [scalarOf(received), scalarOf(expected)];
    if (!got || !wanted || inquireEqual(inquiry, got.value, wanted.value, 0) === 0)
      inquireEqual(inquiry, received, expected, 0);
    return;
  }

  const groups = [...byWords.values()];
  const {
    says,
    problem,
    notes = [],
  } = isShifted
    ? {
        says: `only the indentation differs, on ${countOf(edits.length, 'line')}`,
        problem: 'differs only in indentation',
      }
    : (summarizeTexts([received, expected], structure, edits) ?? summarizeEdits(structure, groups));
  const folded = groups
    .filter(({ length }) => length > MOST_UNFOLDED)
    .flatMap((group) => group.slice(isShifted ? MOST_UNFOLDED : SHOWN_OF_FOLDED))
    .toSorted((a, b) => a.line - b.line);
  const numbers = folded.map(({ line }) => String(line + 1));
  if (folded.length > 0)
    notes.push(`More of the same is at ${folded.length > 1 ? 'lines' : 'line'} ${listOf(numbers, 8)}.`);

  const room = {
    lines: inquiry.room.lines + 2 - notes.length,
    chars: inquiry.room.chars - notes.join().length,
  };
  const details = snapshotDiff(lines, hunksOf(structure, edits, new Set(folded)), room);
  inquiry.values = { received, expected };
  inquiry.statement = { says, problem, details, standsAlone: true };
  inquiry.notes.push(...notes);
}
