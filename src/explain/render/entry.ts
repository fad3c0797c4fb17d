import { formatCount } from '../../text/count.js';
import type { Finding } from '../compare/finding.js';
import { codeOf, goesInside, placeOf, type Step } from '../compare/path.js';
import { MOST_SAMPLES, type Repeat } from '../fold.js';
import type { Cause, Difference } from '../types.js';
import { preview } from '../values/preview.js';
import { splitsPair } from '../values/quote.js';
import { plain, type PrintedSides, printSides } from './sides.js';

/** One item of an explanation: a difference, or a fold of several. */
export interface Entry {
  difference: Difference;
  finding: Finding;
  sides: PrintedSides;
  /** Where it is, for a reader. Empty for the value itself. */
  place: string;
  /** What is wrong there, in words that hold for every repeat. Undefined when no cause is known. */
  problem: string | undefined;
  /** `in all 500 items`. */
  extent?: string;
  /** For a lone item that its list has too often or too seldom: `repeats item [2]`. */
  recurs?: string;
  /** Whether the messages of the causes hold for every repeat, and not only for the first. */
  uniform: boolean;
  /** The causes whose messages would only repeat the first line. */
  told?: readonly Cause[];
  /** The first of the folded places, and a few more. */
  samples: { place: () => string; finding: Finding; print: () => PrintedSides }[];
}

/** Fewer repeats read better one by one. */
const LEAST_FOLDED = 3;
/** How many of a fold are listed, where the page has too many differences to list them all. */
const LISTED_OF_MANY = 6;

/** Keeps both ends of a path: where it starts, and what it ends in. */
export function shorten(path: string, length = 120): string {
  if (path.length <= length) return path;
  const [head, tail] = [length / 3, path.length - (length * 2) / 3].map((index) => Math.round(index)) as [
    number,
    number,
  ];
  const safe = (index: number): number => (splitsPair(path, index) ? index - 1 : index);
  return `${path.slice(0, safe(head))}…${path.slice(safe(tail))}`;
}

export function entriesOf(repeat: Repeat, width: number): Entry[] {
  if (repeat.count >= LEAST_FOLDED) return [createEntry(repeat, width)];
  return repeat.samples.map((finding, index) =>
    createEntry(
      {
        samples: [finding],
        causes: [repeat.causes[index] ?? []],
        count: 1,
        uniform: true,
        varying: new Set(),
        page: repeat.page,
      },
      width,
    ),
  );
}

function createEntry(repeat: Repeat, width: number): Entry {
  const finding = repeat.samples[0] as Finding;
  const causes = repeat.causes[0] ?? [];
  const { total } = repeat.page;
  const listed = total <= MOST_SAMPLES ? repeat.samples : repeat.samples.slice(0, LISTED_OF_MANY);
  // The fewer the differences, the more of each value there is room for.
  const roomy = width * (total <= 2 ? 4 : total <= 6 ? 2 : 1);
  const sides = printSides(finding, causes, { width, roomy, among: listed });
  const rowWidth = listed.length === repeat.count ? width * 0.75 : width * 0.4;
  const [path, expectedPath] = [codeOf(finding.at), codeOf(finding.at, 'expectedKey')];
  const [received, expected] = [plain(sides.received), plain(sides.expected)];
  const varies = (step: Step): boolean => repeat.varying.has(step);
  return {
    difference: {
      path,
      ...(expectedPath !== path && { expectedPath }),
      ...(goesInside(finding.at) && { place: placeOf(finding.at) }),
      pattern: placeOf(finding.at, (step) => step.among !== undefined),
      kind: finding.kind,
      count: repeat.count,
      ...(received !== undefined && { received }),
      ...(expected !== undefined && { expected }),
      causes: causes.map((cause) => ({ ...cause })),
    },
    finding,
    sides,
    place: shorten(placeOf(finding.at, varies)),
    problem: problemOf(finding, causes),
    extent: repeat.count > 1 ? extentOf(repeat, finding) : undefined,
    recurs: finding.copies?.describe(finding),
    uniform: repeat.uniform,
    samples: listed.map((sample, index) => ({
      place: () => shorten(samplePlace(sample, repeat), 60),
      finding: sample,
      print: () =>
        printSides(sample, repeat.causes[index] ?? [], {
          width: rowWidth,
          roomy: total <= MOST_SAMPLES ? roomy : rowWidth,
          among: listed,
          inList: true,
        }),
    })),
  };
}

function problemOf(finding: Finding, causes: readonly Cause[]): string | undefined {
  const summaries = causes.map(({ summary }) => summary);
  if (finding.kind === 'renamed') return `should be the key ${preview(finding.expected, 40)}`;
  if (finding.kind !== 'changed') return summaries.at(-1);
  return [...new Set(summaries)].slice(0, 2).join(' and ') || undefined;
}

function extentOf({ count, varying }: Repeat, first: Finding): string {
  const [step] = varying;
  const amount = formatCount(count);
  if (!step)
    return first.kind === 'missing' || first.kind === 'extra' ? `${amount} in all` : `${amount} times`;
  if ((first.kind === 'missing' || first.kind === 'extra') && step === first.at) return `in ${amount} places`;
  if (varying.size > 1 || step.among === undefined || count > step.among) return `in ${amount} places`;
  const noun =
    step.type === 'entry' || (step.type === 'key' && typeof step.key !== 'number') ? 'entries' : 'items';
  return count === step.among
    ? `in all ${amount} ${noun}`
    : `in ${amount} of ${formatCount(step.among)} ${noun}`;
}

/** Just the index, where only one varies. */
function samplePlace(sample: Finding, { varying, samples }: Repeat): string {
  if (varying.size !== 1) return varying.size === 0 ? '' : placeOf(sample.at);
  let [first, own] = [samples[0]?.at, sample.at];
  while (first && own && !varying.has(first)) [first, own] = [first.parent, own.parent];
  return own ? placeOf({ ...own, parent: undefined }) : '';
}
