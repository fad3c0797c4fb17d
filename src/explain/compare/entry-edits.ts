// The edits between two printed values. A diff of their lines would match the brackets and keys of unrelated entries.
import type { Row } from '../render/line-diff.js';
import type { PrintedLine } from '../values/printed-paths.js';
import { type Edit, editsBetween, editOfGap, type Gap, gapsBetween } from './line-edits.js';
import type { Path } from './path.js';

export interface Printed {
  lines: readonly string[];
  places: readonly PrintedLine[];
}

/** The lines of one value, with its key. `end` is past the last. */
interface Entry {
  start: number;
  end: number;
  /** Undefined for a value with no entries of its own. */
  entries?: Entry[];
}

type Pair = [got: number, wanted: number];

/** Past this many pairs of items, those of a gap are paired by their places. */
const MOST_PAIRS = 2500;
/** The share of their lines that two items have in common, if one is to count as a change of the other. */
const LEAST_LIKENESS = 0.25;

function entriesOf({ places }: Printed): Entry {
  const lasts = new Map<Path, number>(places.map(({ at }, index) => [at, index]));
  const read = (start: number): Entry => {
    const { at } = places[start] as PrintedLine;
    const last = lasts.get(at) as number;
    if (last === start || places[start + 1]?.at === at) return { start, end: last + 1 };
    const entries: Entry[] = [];
    for (let next = start + 1; next < last; next = (entries.at(-1) as Entry).end) entries.push(read(next));
    return { start, end: last + 1, entries };
  };
  return read(0);
}

const textOf = ({ lines }: Printed, { start, end }: Entry): string =>
  lines.slice(start, end).join('\n').replace(/,$/, '');

function rowOf(side: Row['side'], { lines, places }: Printed, { start, end }: Entry): Row {
  const pieces = lines.slice(start, end).map((line, index) => {
    if (index === 0) return line;
    // A line break inside a text is part of its value.
    return places[start + index]?.at === places[start + index - 1]?.at ? `\n${line}` : ` ${line.trimStart()}`;
  });
  const closes = (piece = ''): boolean => /^ [\]}]/.test(piece);
  const text = pieces
    .map((piece, index) => (closes(pieces[index + 1]) ? piece.replace(/,$/, '') : piece))
    .join('');
  return { side, number: start + 1, text };
}

const keyOf = ({ places }: Printed, { start }: Entry): unknown => {
  const { type, key } = places[start]?.at ?? {};
  return type === 'inside' || (type === 'key' && typeof key === 'number') ? undefined : key;
};

/** The lines that say something of their own, as against those that open or close a value. */
const contentOf = ({ lines, places }: Printed, { start, end }: Entry): Set<string> =>
  new Set(lines.slice(start, end).filter((_, index) => places[start + index]?.leaf !== undefined));

function likeness(got: Set<string>, wanted: Set<string>): number {
  const share = [...got].filter((line) => wanted.has(line)).length / Math.max(got.size, wanted.size, 1);
  return share < LEAST_LIKENESS ? 0 : share;
}

function pairsByKey(got: readonly unknown[], wanted: readonly unknown[]): Pair[] {
  const columns = new Map(wanted.map((key, column) => [key, column]));
  const pairs: Pair[] = [];
  for (const [row, key] of got.entries()) {
    const column = columns.get(key) ?? -1;
    if (column > (pairs.at(-1)?.[1] ?? -1)) pairs.push([row, column]);
  }
  return pairs;
}

/** The pairs, in order, whose likenesses add up to the most. */
function likestPairs(got: readonly Set<string>[], wanted: readonly Set<string>[]): Pair[] {
  type Best = { total: number; pairs: Pair[] };
  const none: Best = { total: 0, pairs: [] };
  let above: Best[] = [];
  for (const [row, one] of got.entries()) {
    const bests: Best[] = [];
    for (const [column, other] of wanted.entries()) {
      const [up = none, left = none, before = none] = [above[column], bests[column - 1], above[column - 1]];
      const apart = up.total >= left.total ? up : left;
      const gain = likeness(one, other);
      const isBetter = gain > 0 && before.total + gain > apart.total;
      bests.push(isBetter ? { total: before.total + gain, pairs: [...before.pairs, [row, column]] } : apart);
    }
    above = bests;
  }
  return above.at(-1)?.pairs ?? [];
}

class EntryDiff {
  readonly edits: Edit[] = [];
  readonly #received: Printed;
  readonly #expected: Printed;

  constructor(received: Printed, expected: Printed) {
    this.#received = received;
    this.#expected = expected;
  }

  #add(gap: Gap, entries?: Edit['entries']): void {
    this.edits.push({ ...editOfGap(this.#received.lines, this.#expected.lines, gap), entries });
  }

  #compareLines(from: number, to: number): void {
    if (this.#received.lines[from] !== this.#expected.lines[to])
      this.#add({ from, fromEnd: from + 1, to, toEnd: to + 1 });
  }

  compare(got: Entry, wanted: Entry): void {
    const whole = { from: got.start, fromEnd: got.end, to: wanted.start, toEnd: wanted.end };
    if (!got.entries && !wanted.entries) {
      for (const edit of editsBetween(this.#received.lines, this.#expected.lines, whole))
        this.edits.push(edit);
      return;
    }
    if (!got.entries || !wanted.entries) return this.#add(whole);
    this.#compareLines(got.start, wanted.start);
    this.#compareEntries(got, wanted);
    this.#compareLines(got.end - 1, wanted.end - 1);
  }

  /** Which of the entries in a gap are changed forms of each other: by their keys, or else by their content. */
  #pairsIn(got: Entry[], wanted: Entry[]): Pair[] {
    const inPlace = got.slice(0, wanted.length).map((_, index): Pair => [index, index]);
    const keys = got.map((entry) => keyOf(this.#received, entry));
    let pairs = inPlace;
    if (keys.some((key) => key !== undefined)) {
      pairs = pairsByKey(
        keys,
        wanted.map((entry) => keyOf(this.#expected, entry)),
      );
    } else if (got.length * wanted.length <= MOST_PAIRS) {
      const ones = got.map((entry) => contentOf(this.#received, entry));
      pairs = likestPairs(
        ones,
        wanted.map((entry) => contentOf(this.#expected, entry)),
      );
    }
    return got.length === wanted.length && pairs.every(([row, column]) => row === column) ? inPlace : pairs;
  }

  #compareEntries({ entries: got = [], end }: Entry, { entries: wanted = [], end: wantedEnd }: Entry): void {
    let [from, to] = [0, 0];
    const skipTo = (fromEnd: number, toEnd: number): void => {
      const [lineOf, wantedLineOf] = [
        (index: number): number => got[index]?.start ?? end - 1,
        (index: number): number => wanted[index]?.start ?? wantedEnd - 1,
      ];
      const gap = {
        from: lineOf(from),
        fromEnd: lineOf(fromEnd),
        to: wantedLineOf(to),
        toEnd: wantedLineOf(toEnd),
      };
      const received = got.slice(from, fromEnd).map((entry) => rowOf('received', this.#received, entry));
      const expected = wanted.slice(to, toEnd).map((entry) => rowOf('expected', this.#expected, entry));
      if (received.length + expected.length > 0) this.#add(gap, { received, expected });
      [from, to] = [fromEnd, toEnd];
    };
    // Equal entries may still differ in their last comma.
    const passTo = (fromEnd: number): void => {
      while (from < fromEnd)
        this.#compareLines((got[from++] as Entry).end - 1, (wanted[to++] as Entry).end - 1);
    };
    const gaps = gapsBetween(
      got.map((entry) => textOf(this.#received, entry)),
      wanted.map((entry) => textOf(this.#expected, entry)),
    );
    for (const gap of gaps) {
      passTo(gap.from);
      for (const [row, column] of this.#pairsIn(
        got.slice(gap.from, gap.fromEnd),
        wanted.slice(gap.to, gap.toEnd),
      )) {
        skipTo(gap.from + row, gap.to + column);
        this.compare(got[from++] as Entry, wanted[to++] as Entry);
      }
      skipTo(gap.fromEnd, gap.toEnd);
    }
    passTo(got.length);
  }
}

/** Each edit is of whole entries, or lies inside one that both sides have. */
export function editsBetweenEntries(received: Printed, expected: Printed): Edit[] {
  const diff = new EntryDiff(received, expected);
  const [got, wanted] = [entriesOf(received), entriesOf(expected)];
  diff.compare(got, wanted);
  // A file may end in a newline.
  const rest = {
    from: got.end,
    fromEnd: received.lines.length,
    to: wanted.end,
    toEnd: expected.lines.length,
  };
  return [...diff.edits, ...editsBetween(received.lines, expected.lines, rest)];
}
