import type { Outcome } from '../../../../explain/assertions/mocks.js';
import { firstAlike } from '../../../../explain/assertions/repeats.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { type Line, styled } from '../../../../explain/render/lines.js';
import { wrap } from '../../../../explain/render/value-rows.js';
import { narrowerOf } from '../../../../explain/values/apart.js';
import { isObject } from '../../../../explain/values/kinds.js';
import { asArguments } from '../../../../explain/values/lists.js';
import { preview, type PreviewOptions } from '../../../../explain/values/preview.js';
import { countOf, formatCount } from '../../../../text/count.js';
import { MASKED } from './wording.js';

export interface Listing {
  calls: readonly unknown[][];
  /** What came of each call, where that matters. */
  outcomes?: readonly Outcome[];
  /** The indexes of the calls to list. All, by default. */
  only?: readonly number[];
  /** For calls that Vitest would not have printed: they are kept short, and their secrets masked. */
  isAside?: boolean;
}

/** Calls that follow each other and are alike. `first` is the earliest call that they are like. */
interface Run {
  from: number;
  to: number;
  first: number;
}

const MOST_ROWS = 12;
const LAST_ROWS = 3;
const WIDEST_ASIDE = 200;

const OUTCOMES: Readonly<Record<string, string>> = {
  return: 'returned',
  throw: 'threw',
  fulfilled: 'resolved to',
  rejected: 'was rejected with',
};

export const printArguments = (call: unknown, width: number, options?: PreviewOptions): string =>
  asArguments(preview(call, width, options));

function runsOf(indexes: readonly number[], firsts: readonly number[], calls: Listing['calls']): Run[] {
  const runs: Run[] = [];
  indexes.forEach((index, place) => {
    const first = indexes[firsts[place] as number] as number;
    const last = runs.at(-1);
    // The first of its kind keeps a row of its own, unless it has nothing to show.
    const joins =
      last?.first === first && last.to === index - 1 && (last.from !== first || calls[first]?.length === 0);
    if (joins) last.to = index;
    else runs.push({ from: index, to: index, first });
  });
  return runs;
}

/** A mock's calls, a row for each, with repeats folded. */
export function callRows({ walk, room }: Inquiry, { calls, outcomes, only, isAside }: Listing): Line[] {
  if (!outcomes && !only && calls.every(({ length }) => length === 0)) return [];
  const options = isAside ? MASKED : {};
  const indexes = only ?? calls.map((_, index) => index);
  const facts = indexes.map((index) => [
    ...(calls[index] ?? []),
    ...(outcomes ? [outcomes[index]?.type, outcomes[index]?.value] : []),
  ]);
  const runs = runsOf(indexes, firstAlike(walk, facts), calls);
  const most = Math.max(LAST_ROWS + 1, Math.min(MOST_ROWS, room.lines - 2));
  const shown = runs.length > most ? runs.toSpliced(most - LAST_ROWS - 1, runs.length - most + 1) : runs;
  const printed = shown.filter(({ from, first }) => from === first).length;
  const share = Math.min(room.chars * 0.6, (room.lines - shown.length) * 36) / printed / (outcomes ? 2 : 1);
  const width = Math.max(50, isAside ? Math.min(share, WIDEST_ASIDE) : share);
  const narrow = narrowerOf(shown.map(({ from }) => calls[from]));

  const describe = ({ from, to, first }: Run, previous: Run | undefined): string => {
    const call = calls[from] ?? [];
    if (from !== first && call.length > 0) {
      const likeness = call.every((given, place) => Object.is(given, calls[first]?.[place]))
        ? 'the same'
        : 'equal';
      const which =
        previous?.first === first
          ? ''
          : ` ${likeness === 'equal' ? 'to those of' : 'as'} call ${formatCount(first + 1)}`;
      const areObjects = likeness === 'the same' && call.every(isObject);
      const noun = areObjects ? (call.length === 1 ? 'object' : 'objects') : 'arguments';
      return `${likeness} ${noun}${outcomes ? ' and outcome' : ''}${which}`;
    }
    const whole = printArguments(call, width, options);
    const given =
      call.length === 0
        ? 'no arguments'
        : whole.includes('…')
          ? printArguments(narrow(call), width, options)
          : whole;
    const outcome = outcomes?.[from];
    if (!outcomes) return given;
    const verb = OUTCOMES[outcome?.type ?? ''];
    const result = verb ? `${verb} ${preview(outcome?.value, width, options)}` : 'has not finished';
    return call.length > 0 ? `${given}, ${result}` : to > from ? `each ${result}` : result;
  };

  const labels = shown.map(({ from, to }) =>
    from === to ? `call ${formatCount(from + 1)}` : `calls ${formatCount(from + 1)}–${formatCount(to + 1)}`,
  );
  const column = Math.max(...labels.map(({ length }) => length)) + 2;
  return shown.flatMap((run, place): Line[] => {
    const text = describe(run, shown[place - 1]);
    const rows = (text.length > 100 ? wrap(text) : [text]).map((row, index): Line => [
      styled('dim', (index === 0 ? (labels[place] as string) : '').padEnd(index === 0 ? column : column + 2)),
      styled('received', row.trimEnd()),
    ]);
    if (shown === runs || place !== shown.length - LAST_ROWS) return rows;
    const left = indexes.indexOf(run.from) - indexes.indexOf((shown[place - 1] as Run).to) - 1;
    return [[styled('dim', `… ${countOf(left, 'more call')}`)], ...rows];
  });
}
