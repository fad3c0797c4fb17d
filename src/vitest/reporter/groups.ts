import { addTo } from '../../add-to.js';
import { areOneLine, type RunFailure } from './failures.js';
import { joinGroups, type Member } from './joins.js';
import { type Label, labelsOf } from './labels.js';
import { splitGroup } from './splits.js';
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

/** Each failure goes by the one of its labels that most other failures share. */
function byLabel(failures: readonly RunFailure[], readSubject: SubjectReader): Member[][] {
  const shares = new Map<string, { count: number; last?: RunFailure }>();
  const labels = failures.map((failure) => {
    const own = labelsOf(failure, readSubject);
    for (const { key } of own) {
      const share = shares.get(key);
      if (!share) shares.set(key, { count: 1, last: failure });
      else if (share.last !== failure) Object.assign(share, { count: share.count + 1, last: failure });
    }
    return own;
  });
  const shareOf = ({ key }: Label): number => shares.get(key)?.count ?? 0;
  // Ties go by key, so that failures with the same differences in another order still meet.
  const isBetter = (a: Label, b: Label): boolean =>
    (shareOf(a) - shareOf(b) ||
      Number(b.isFallback ?? false) - Number(a.isFallback ?? false) ||
      Number(a.key < b.key)) > 0;
  const groups = new Map<string, Member[]>();
  failures.forEach((failure, index) => {
    const label = (labels[index] as Label[]).reduce((best, other) => (isBetter(other, best) ? other : best));
    addTo(groups, label.key, { failure, label, index });
  });
  return [...groups.values()];
}

/** The line that threw a group's errors, if that is one line, as the end of a title. */
function originOf(members: readonly Member[]): string {
  const thrown = members.filter(({ failure }) => failure.origin).map(({ failure }) => failure);
  const origin = thrown[0]?.origin;
  if (!origin || !thrown.every((failure) => areOneLine(failure.origin, origin))) return '';
  // A test that throws by itself has that line as its location.
  if (thrown.every(({ file, location }) => origin.file === file && areOneLine(location, origin))) return '';
  const share = thrown.length < members.length ? 'some ' : '';
  return `, ${share}from ${origin.file}:${origin.line}`;
}

/** The most exact title that is true of all. */
function titleOf(members: readonly Member[]): string {
  const { titles } = (members[0] as Member).label;
  const title = titles.find((text) => members.every(({ label }) => label.titles.includes(text)));
  return (title ?? (titles.at(-1) as string)) + originOf(members);
}

const byIndex = (a: Member, b: Member): number => a.index - b.index;

/** Largest first, and otherwise in the order of the failures. */
export function groupFailures(failures: readonly RunFailure[], readSubject: SubjectReader): Group[] {
  return joinGroups(byLabel(failures, readSubject), readSubject)
    .flatMap(splitGroup)
    .map((members) => members.toSorted(byIndex))
    .toSorted(([a], [b]) => byIndex(a as Member, b as Member))
    .map((members) => {
      const own = members.map(({ failure }) => failure);
      const explained = own.every(({ explanation }) => explanation !== undefined);
      return { title: titleOf(members), explained, ...countsOf(own), failures: own };
    })
    .toSorted((a, b) => b.tests + b.suites - a.tests - a.suites || Number(b.explained) - Number(a.explained));
}

export function countsOf(failures: readonly RunFailure[]): Pick<Group, 'tests' | 'suites' | 'files'> {
  const [tests, suites, files] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const { isTest, owner, file } of failures) {
    (isTest ? tests : suites).add(owner);
    files.add(file);
  }
  return { tests: tests.size, suites: suites.size, files: files.size };
}
