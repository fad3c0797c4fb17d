// `res.status` is one name in every file. If it is always 401 in one and always 204 in another, those are two problems.
import { addTo } from '../../add-to.js';
import type { Member } from './joins.js';
import { valuesOf } from './values.js';

const OFTEN = 5;
const MOST_PARTS = 3;

interface Part {
  members: Member[];
  /** Values that recur are a symptom. Those that never do are only each test's data. */
  hasPattern: boolean;
}

/** The parts of a group that have neither a file nor any values in common. */
function partsOf(group: readonly Member[]): Part[] {
  const leaders = new Map<string, string>();
  const leaderOf = (file: string): string => {
    let leader = file;
    while (leaders.has(leader)) leader = leaders.get(leader) as string;
    return leader;
  };
  const firstFiles = new Map<string, string>();
  const patterned = new Set<string>();
  for (const { failure, label } of group) {
    const values = label.query ?? valuesOf(failure);
    const first = firstFiles.get(values);
    if (first === undefined) {
      firstFiles.set(values, failure.file);
      continue;
    }
    patterned.add(first);
    const [own, other] = [leaderOf(failure.file), leaderOf(first)];
    if (own !== other) leaders.set(own, other);
  }
  const parts = new Map<string, Member[]>();
  for (const member of group) addTo(parts, leaderOf(member.failure.file), member);
  const withPattern = new Set([...patterned].map(leaderOf));
  return [...parts].map(([leader, members]) => ({ members, hasPattern: withPattern.has(leader) }));
}

function byFile(group: Member[]): Member[][] {
  const { file } = (group[0] as Member).failure;
  const parts = group.some(({ failure }) => failure.file !== file) ? partsOf(group) : [];
  const patterns = parts.filter(({ hasPattern }) => hasPattern).map(({ members }) => members);
  if (patterns.length < 2) return [group];
  const rest = parts.flatMap(({ members, hasPattern }) => (hasPattern ? [] : members));
  return rest.length > 0 ? [...patterns, rest] : patterns;
}

/** Each value that is often received gets a group of its own. The commonest keeps the rare ones with it. */
function byValues(group: Member[]): Member[][] {
  if (group.length < 2 * OFTEN || group[0]?.label.query) return [group];
  const alike = new Map<string, Member[]>();
  for (const member of group)
    addTo(alike, member.failure.explanation?.differences[0]?.received ?? '', member);
  const often = [...alike]
    .flatMap(([received, members]) => (received ? [members] : []))
    .filter(({ length }) => length >= OFTEN)
    .toSorted((a, b) => b.length - a.length);
  // A table of cases repeats many values, and one bug breaks them all.
  if (often.length > MOST_PARTS) return [group];
  const apart = new Set(often.slice(1).flat());
  return [group.filter((member) => !apart.has(member)), ...often.slice(1)];
}

export function splitGroup(group: Member[]): Member[][] {
  return group[0]?.label.isLoose ? byFile(group).flatMap(byValues) : [group];
}
