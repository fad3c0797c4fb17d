// One bug often shows under several labels. These rules join whole groups, on evidence that no single failure has.
import { addTo } from '../../add-to.js';
import { QUERIED_TEXT } from './error-labels.js';
import type { RunFailure } from './failures.js';
import { type Label, somewhereIn } from './labels.js';
import { isSnapshot } from './snapshot-labels.js';
import type { SubjectReader } from './subjects.js';
import { topicOf } from './topics.js';
import { valuesOf } from './values.js';

/** A failure, with the label by which it is in its group. */
export interface Member {
  failure: RunFailure;
  label: Label;
  /** Its place among the failures of the run. */
  index: number;
}

interface Join {
  /** The label under which a group would be joined with others. */
  labelOf: (group: readonly Member[], readSubject: SubjectReader) => Label | undefined;
  /** Fewer groups than this may well be as many bugs. */
  least: number;
  /** Whether two groups with no key or cause are enough, if this is one of them. */
  isAnchor?: (group: readonly Member[], readSubject: SubjectReader) => boolean;
}

/** A group up to this size is no pattern of its own yet. */
const SMALL = 3;

/** What `read` says of every failure of the group, if that is one thing. */
function common(
  group: readonly Member[],
  read: (failure: RunFailure) => string | undefined,
): string | undefined {
  const first = read((group[0] as Member).failure);
  return first !== undefined && group.every(({ failure }) => read(failure) === first) ? first : undefined;
}

function commonest(texts: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].reduce((best, other) => (other[1] > best[1] ? other : best))[0];
}

/** `res.status`, `response.status` and `status`, when each is mostly 404. */
const SAME_RECEIVED: Join = {
  least: 2,
  labelOf(group, readSubject) {
    if (!group[0]?.label.topic) return undefined;
    const field = common(group, (failure) => /[\w$]+$/.exec(readSubject(failure) ?? '')?.[0]);
    if (!field || /^(?:length|size|value|count|result|actual)$/.test(field)) return undefined;
    const values = commonest(group.map(({ failure }) => valuesOf(failure)));
    // Flags and blanks agree by chance.
    if (!/^["\d].*, expected /.test(values)) return undefined;
    const received = values.slice(0, values.indexOf(', expected '));
    // Many bugs give one of these, so the expected value must agree as well.
    const isCommonplace = /^(?:0|1|"")$/.test(received);
    const isOnly = common(group, valuesOf) !== undefined;
    return {
      key: `${field}\0${isCommonplace ? values : received}`,
      titles: [...(isOnly ? [`${field} is ${values}`] : []), `${field} differs`],
      isLoose: true,
    };
  },
};

/** `.loc.start.column`, `.arg.loc.end.column` and `[*].column`; or `a.value`, `b.value` and `c.value` in one file. */
const SAME_KEY: Join = {
  least: 3,
  labelOf(group) {
    const { field, topic } = (group[0] as Member).label;
    if (!field || /^\.(?:length|size)$/.test(field.name)) return undefined;
    const isOne = group.every(({ label }) => label.field?.name === field.name);
    const scope = topic ? common(group, ({ file }) => file) : '';
    if (!isOne || scope === undefined) return undefined;
    const title = `${field.name} ${field.problem}, in several ${topic ? 'objects' : 'places'}`;
    return { key: `${title}\0${scope}`, titles: [title] };
  },
};

const ROOT = /^(?:new )?[\w$]+(?:\(…?\))?/;

/** Whether a group is about a name as a whole, with no key or cause of its own. */
function isAboutRoot([first]: readonly Member[], readSubject: SubjectReader): boolean {
  const subject = first?.label.topic && readSubject(first.failure);
  return Boolean(subject) && subject === ROOT.exec(subject as string)?.[0];
}

/** `draft.a`, `draft.items[…]` and `draft` itself, in one file. Without a name, one assertion that many tests run. */
const SAME_ROOT: Join = {
  least: 3,
  isAnchor: isAboutRoot,
  labelOf(group, readSubject) {
    const rootOf = (failure: RunFailure): string | undefined => ROOT.exec(readSubject(failure) ?? '')?.[0];
    const { failure: first } = group[0] as Member;
    const root = rootOf(first);
    if (group.length > SMALL && !isAboutRoot(group, readSubject)) return undefined;
    const key = common(group, (failure) =>
      failure.origin || isSnapshot(failure)
        ? undefined
        : `${failure.site?.file}\0${topicOf(failure, rootOf(failure)).key}`,
    );
    const { name, suffix } = topicOf(first, root);
    const names = [common(group, readSubject) ?? name, name];
    // Every group must offer a title for it to be chosen, so this one stands only if the problem is theirs too.
    const { problem } = (group[0] as Member).label;
    const shared = problem && group.every(({ label }) => label.problem === problem) ? problem : undefined;
    const titles = [
      ...(shared ? names.map((text) => somewhereIn(text, shared)) : []),
      ...names.map((text) => `${text} fails in several ways`),
    ];
    return key === undefined ? undefined : { key, titles: titles.map((title) => title + suffix) };
  },
};

/** Queries that fail in one way, each for another text. */
const SAME_QUERY: Join = {
  least: 3,
  labelOf([first]) {
    const { label, failure } = first as Member;
    const title = label.query && `${failure.error.name}: ${label.query.replace(QUERIED_TEXT, '$1…')}`;
    return title ? { key: title, titles: [title], isLoose: true, query: label.query } : undefined;
  },
};

function miscountOf(failure: RunFailure, readSubject: SubjectReader): 'seldom' | 'often' | undefined {
  const { symptoms: [symptom] = [], differences: [difference] = [] } = failure.explanation ?? {};
  if (/^was (?:never called|called too seldom)$/.test(symptom?.problem ?? '')) return 'seldom';
  if (symptom?.problem === 'was called too often') return 'often';
  if (!difference || !readSubject(failure)?.endsWith('.mock.calls.length')) return undefined;
  const excess = Number(difference.received) - Number(difference.expected);
  return excess < 0 ? 'seldom' : excess > 0 ? 'often' : undefined;
}

/** The mocks of one file that are all called too seldom, or all too often: each test names its own. */
const SAME_MISCOUNT: Join = {
  least: 4,
  labelOf(group, readSubject) {
    const title = common(group, (failure) => {
      const how = miscountOf(failure, readSubject);
      return how && `several mocks were called too ${how}, in ${failure.file}`;
    });
    return title === undefined ? undefined : { key: title, titles: [title] };
  },
};

/** A failure keeps its own titles first, for where they are true of all the others too. */
function relabel(member: Member, label: Label): Member {
  return { ...member, label: { ...label, titles: [...member.label.titles, ...label.titles] } };
}

function apply(
  { labelOf, least, isAnchor }: Join,
  groups: readonly Member[][],
  readSubject: SubjectReader,
): Member[][] {
  const result: Member[][] = [];
  const candidates = new Map<string, { group: Member[]; label: Label }[]>();
  for (const group of groups) {
    const label = labelOf(group, readSubject);
    if (label) addTo(candidates, label.key, { group, label });
    else result.push(group);
  }
  for (const alike of candidates.values()) {
    const isPair =
      alike.length === 2 &&
      alike.every(({ group }) => group[0]?.label.topic) &&
      alike.some(({ group }) => isAnchor?.(group, readSubject));
    if (alike.length < least && !isPair) result.push(...alike.map(({ group }) => group));
    else result.push(alike.flatMap(({ group, label }) => group.map((member) => relabel(member, label))));
  }
  return result;
}

export function joinGroups(groups: Member[][], readSubject: SubjectReader): Member[][] {
  return [SAME_RECEIVED, SAME_KEY, SAME_QUERY, SAME_MISCOUNT, SAME_ROOT].reduce(
    (all, join) => apply(join, all, readSubject),
    groups,
  );
}
