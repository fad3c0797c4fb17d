// A folded failure loses its stack and its code frame, and nothing else that has not been printed.
import { stripVTControlCharacters } from 'node:util';
import { addTo } from '../../add-to.js';
import type { Difference } from '../../explain/types.js';
import { truncate } from '../../explain/values/quote.js';
import { areOneLine, type RunFailure } from './failures.js';
import type { Group } from './groups.js';
import { inContext, valuesOf } from './values.js';

export interface Folded {
  failure: RunFailure;
  values: string;
  /** What else its message says that the message of the group's first failure does not. */
  details: string;
}

export interface Fold {
  group: Group;
  folded: Folded[];
}

const SHOWN_IN_FULL = 3;
/** A failure that needs more than this to be told is printed in full. */
const LONGEST_VALUES = 200;
const MOST_DETAIL_LINES = 10;

/** The fields of an error that Vitest does not print, or that are looked at one by one. */
const KNOWN_FIELDS = new Set(
  'name message stack stacks stackStr explanation diffOptions actual expected showDiff ok operator constructor toString toJSON'.split(
    ' ',
  ),
);

/** What Vitest prints of an error beside its message and the test's own frames: a diff, a cause, other fields. */
function extrasOf({ error, origin, location, file }: RunFailure): string {
  const extras: unknown[] = [];
  for (const name in error) {
    if (!KNOWN_FIELDS.has(name) && !name.startsWith('__vitest')) extras.push(name, Reflect.get(error, name));
  }
  if (origin && !(origin.file === file && areOneLine(origin, location))) extras.push(origin);
  return extras.length > 0 ? printable([error.name, extras]) : String(error.name);
}

/** An error's fields may hold cycles and big integers. */
function printable(value: unknown): string {
  const seen = new Set<unknown>();
  return JSON.stringify(value, (_key, part: unknown) => {
    if (typeof part !== 'object' || part === null) return typeof part === 'bigint' ? `${part}n` : part;
    return seen.has(part) ? '[seen]' : seen.add(part) && part;
  });
}

function messageOf({ error }: RunFailure): string {
  const message = String(error.message ?? '');
  return message.includes('\u001b') ? stripVTControlCharacters(message) : message;
}

/** What the first failure of a group has said, which the others need not repeat. */
interface Said {
  rest: string;
  causes: ReadonlySet<string>;
  paragraphs: ReadonlySet<string>;
}

/** Whether a row of an explanation has only what the line of values has, or a cause that was given above. */
function isRepeat(row: string, differences: readonly Difference[], causes: Said['causes']): boolean {
  const text = row.trim().replace(/^(?:expected|received) +|^\^+(?: index [\d,]+)?$/, '');
  return (
    text === '' ||
    causes.has(text) ||
    differences.some(
      ({ path, received, expected, causes: own }) =>
        text === received || text === expected || text === path || text === `${path}  ${own.at(-1)?.summary}`,
    )
  );
}

/** What follows the first line. */
function restOf(message: string): string {
  const end = message.indexOf('\n');
  return end < 0 ? '' : message.slice(end).replace(/^\n+/, '').trimEnd();
}

/** The paragraphs of `rest`, without those that only repeat the failure's values. */
function paragraphsOf({ explanation }: RunFailure, rest: string, causes: Said['causes']): string[] {
  const differences = explanation?.differences ?? [];
  if (differences.length === 0) return rest ? [rest] : [];
  return rest.split('\n\n').flatMap((paragraph) => {
    const rows = paragraph.split('\n').filter((row) => !isRepeat(row, differences, causes));
    // Among several differences, a row needs its heading.
    return rows.length === 0 ? [] : differences.length > 1 ? paragraph : rows.join('\n');
  });
}

function saidBy(failure: RunFailure): Said {
  const differences = failure.explanation?.differences ?? [];
  const causes = new Set(differences.flatMap((each) => each.causes.map(({ message }) => message)));
  const rest = restOf(messageOf(failure));
  return { rest, causes, paragraphs: new Set(paragraphsOf(failure, rest, causes)) };
}

function detailsOf(failure: RunFailure, message: string, said: Said): string {
  // The message that the user gave to `expect` stands before the explanation.
  const start = failure.explanation ? message.indexOf(failure.explanation.text) : 0;
  const lead = message
    .slice(0, Math.max(start, 0))
    .replace(/(?:(?:^|: )Snapshot `.*` mismatched)?:?\s+$/, '');
  const label = lead ? [`  ${lead}`] : [];
  const rest = restOf(message.slice(Math.max(start, 0)));
  const paragraphs =
    rest === said.rest
      ? []
      : paragraphsOf(failure, rest, said.causes).filter((text) => !said.paragraphs.has(text));
  return [...label, ...paragraphs].join('\n');
}

/** The failures of a group that are listed, and not printed in full. */
export function foldedIn({ failures, title }: Group): Folded[] {
  if (failures.length <= SHOWN_IN_FULL) return [];
  const said = saidBy(failures[0] as RunFailure);
  // What has been printed in full so far.
  const extras = new Set<string>();
  const problems = new Map<string, (string | undefined)[]>();
  const printed = new Map<string, RunFailure>();

  const fold = (failure: RunFailure, message: string): Folded | undefined => {
    const values = inContext(valuesOf(failure), failure, title);
    const details = detailsOf(failure, message, said);
    if (
      values.length <= LONGEST_VALUES &&
      (details === '' || details.split('\n').length <= MOST_DETAIL_LINES)
    )
      return { failure, values, details };
    const twin = printed.get(message);
    if (!twin) return undefined;
    const pointer = `  The message is that of "${truncate(twin.test || twin.file, 200)}", above.`;
    return { failure, values: truncate(values, LONGEST_VALUES), details: pointer };
  };
  const isOfKnownKind = ({ explanation }: RunFailure): boolean =>
    explanation?.symptoms.every(({ place, problem }) => problems.get(place)?.includes(problem)) ?? true;

  const folded: Folded[] = [];
  failures.forEach((failure, index) => {
    const [message, own] = [messageOf(failure), extrasOf(failure)];
    const short =
      index >= SHOWN_IN_FULL && extras.has(own) && isOfKnownKind(failure) && fold(failure, message);
    if (short) return void folded.push(short);
    extras.add(own);
    for (const { place, problem } of failure.explanation?.symptoms ?? []) addTo(problems, place, problem);
    printed.set(message, failure);
  });
  return folded;
}
