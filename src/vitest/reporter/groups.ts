import type { RunFailure } from './failures.js';
import { type Label, labelsOf } from './labels.js';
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
    ((shares.get(a.key) ?? 0) - (shares.get(b.key) ?? 0) ||
      Number(b.isFallback ?? false) - Number(a.isFallback ?? false) ||
      Number(a.key < b.key)) > 0;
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

/**
 * The failures of a group that are only listed. Each has only differences of a kind that is shown,
 * or is an unexplained error that repeats one exactly.
 */
export function listedOnly({ failures }: Group): RunFailure[] {
  const seen = new Map<string, number>();
  return failures.filter(({ error, explanation }, index) => {
    const symptoms = explanation?.symptoms.map(({ place, problem }) => `${place}\0${problem}`);
    const kinds = symptoms ?? [JSON.stringify([error.stacks?.[0], error.message, error.diff])];
    const least = Math.min(...kinds.map((kind) => seen.get(kind) ?? 0));
    for (const kind of new Set(kinds)) seen.set(kind, (seen.get(kind) ?? 0) + 1);
    return explanation ? index >= SHOWN_IN_FULL && least > 0 : least >= SHOWN_IN_FULL;
  });
}
