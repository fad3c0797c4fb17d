import { stripVTControlCharacters } from 'node:util';
import type { Difference } from '../../explain/types.js';
import { truncate } from '../../explain/values/quote.js';
import type { Symptom } from '../failure/failure.js';
import type { RunFailure } from './failures.js';
import type { SubjectReader } from './subjects.js';

export interface Group {
  /** `.total is a string where a number is expected`. It may hold any of the user's text. */
  title: string;
  explained: boolean;
  failures: RunFailure[];
  /** How many tests, and how many suites or files outside their tests. */
  tests: number;
  suites: number;
  files: number;
}

interface Label {
  key: string;
  title: string;
  /** A fuller title, for a group whose failures all have the same one. */
  exactTitle?: string;
}

/** True of so many unrelated failures that they tie nothing together, unless a key's name does. */
const VAGUE_CAUSES = new Set(['not-found', 'call-count', 'missing-item', 'extra-item']);

/** What a difference is about, and what else must agree for two such to be one problem. */
function topicOf(
  failure: RunFailure,
  place: string,
  difference: Difference,
  readSubject: SubjectReader,
): { name: string; scope?: string; suffix?: string } {
  const namesKey = /\.[A-Za-z_$]|\["/.test(place);
  const name = place || 'the value';
  if (namesKey || difference.causes.some(({ id }) => !VAGUE_CAUSES.has(id))) return { name };

  // With neither a path nor a cause to go by, the asserted expression stands in for the path.
  const { site } = failure;
  if (!site) return { name, scope: failure.owner };
  const subject = readSubject(site);
  if (!subject)
    return {
      name,
      scope: `${site.file}:${site.line}:${site.column}`,
      suffix: `, at ${site.file}:${site.line}`,
    };
  const isPath = place === '' || place.startsWith('[');
  return {
    name: isPath ? subject + place : place.startsWith('the mock') ? subject : `${place} of ${subject}`,
    // A bare name such as `result` means something else in each file.
    scope: /^[\w$]+$/.test(subject) ? site.file : undefined,
  };
}

function labelOf(
  failure: RunFailure,
  { place, problem }: Symptom,
  difference: Difference,
  readSubject: SubjectReader,
): Label {
  const { name, scope = '', suffix = '' } = topicOf(failure, place, difference, readSubject);
  const title = `${name} ${problem ?? 'differs'}${suffix}`;
  const { received = '', expected = '', count } = difference;
  const brief = problem === undefined && count === 1 && received.length + expected.length <= 100;
  const exactTitle = brief ? `${name} is ${received}, expected ${expected}${suffix}` : undefined;
  // Wrongly true and wrongly false are two problems.
  const direction = brief && /^(?:true|false)$/.test(received) ? received : '';
  return { key: [title, scope, direction].join('\0'), title, exactTitle };
}

function labelsOf(failure: RunFailure, readSubject: SubjectReader): Label[] {
  const { explanation, error } = failure;
  if (explanation?.symptoms.length) {
    return explanation.symptoms.map((symptom, index) =>
      labelOf(failure, symptom, explanation.differences[index] as Difference, readSubject),
    );
  }
  const text = stripVTControlCharacters(`${error.name ? `${error.name}: ` : ''}${error.message ?? ''}`);
  return [
    {
      key: `\0${text}\0${stripVTControlCharacters(error.diff ?? '')}`,
      title: truncate(text.trim().split('\n', 1)[0] ?? '', 160),
    },
  ];
}

/** Largest first. A failure with several differences joins the group of the one that most other failures share. */
export function groupFailures(failures: readonly RunFailure[], readSubject: SubjectReader): Group[] {
  const labels = failures.map((failure) => labelsOf(failure, readSubject));
  const shares = new Map<string, number>();
  for (const own of labels) {
    for (const key of new Set(own.map((label) => label.key))) shares.set(key, (shares.get(key) ?? 0) + 1);
  }

  const members = new Map<string, { label: Label; failures: RunFailure[] }>();
  // Ties go by key, so that failures with the same differences in another order still meet.
  const isBetter = (a: Label, b: Label): boolean =>
    ((shares.get(a.key) ?? 0) - (shares.get(b.key) ?? 0) || Number(a.key < b.key)) > 0;
  failures.forEach((failure, index) => {
    const label = (labels[index] as Label[]).reduce((best, other) => (isBetter(other, best) ? other : best));
    const group = members.get(label.key) ?? { label, failures: [] };
    if (group.label.exactTitle !== label.exactTitle) group.label.exactTitle = undefined;
    group.failures.push(failure);
    members.set(label.key, group);
  });

  return [...members.values()]
    .map(({ label, failures: own }) => ({
      title: label.exactTitle ?? label.title,
      explained: own[0]?.explanation !== undefined,
      ...countsOf(own),
      failures: own,
    }))
    .toSorted((a, b) => b.tests + b.suites - a.tests - a.suites || Number(b.explained) - Number(a.explained));
}

export function countsOf(failures: readonly RunFailure[]): Pick<Group, 'tests' | 'suites' | 'files'> {
  const distinct = (list: readonly RunFailure[], field: 'owner' | 'file'): number =>
    new Set(list.map((failure) => failure[field])).size;
  const tests = distinct(
    failures.filter(({ isTest }) => isTest),
    'owner',
  );
  return { tests, suites: distinct(failures, 'owner') - tests, files: distinct(failures, 'file') };
}

const SHOWN_IN_FULL = 3;

/** The failures of a group that are only listed. An error that is not explained is listed only if it repeats one that is shown. */
export function listedOnly({ failures, explained }: Group): RunFailure[] {
  const shown = new Map<string, number>();
  return failures.filter(({ error }) => {
    const kind = explained ? '' : JSON.stringify(error.stacks?.[0] ?? null);
    shown.set(kind, (shown.get(kind) ?? 0) + 1);
    return (shown.get(kind) as number) > SHOWN_IN_FULL;
  });
}
