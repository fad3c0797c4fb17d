// Two short lists of scalars are easier to read whole than index by index.
import { listOf, timesOf } from '../../text/list.js';
import type { Finding } from '../compare/finding.js';
import type { Repeat } from '../fold.js';
import type { CauseId } from '../types.js';
import { ABSENT } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import { faceAround, listsAround } from './context.js';
import { type Line, styled } from './lines.js';
import { valueRows } from './value-rows.js';

export interface ShortLists {
  rows: Line[];
  /** `is missing "b", and has an unexpected "x"`. Absent where the places of the items matter more. */
  says?: string;
}

/** The two lists show these as well as a sentence would. */
const VISIBLE = new Set<CauseId>(['missing-item', 'extra-item', 'prefix', 'missing-text', 'extra-text']);

function isVisible({ samples, causes }: Repeat): boolean {
  return samples.every(
    ({ kind, received, expected }, index) =>
      ['missing', 'extra', 'changed'].includes(kind) &&
      causes[index]?.every(
        ({ id }) => VISIBLE.has(id) || (id === 'type' && (received == null || expected == null)),
      ),
  );
}

const printed = (values: readonly unknown[]): string[] =>
  values.filter((value) => value !== ABSENT).map((value) => preview(value));

/** An item that the `other` list has too is lacking only in number. */
function named(items: readonly string[], other: readonly string[]): string {
  const names = [...new Set(items)].map((item) => {
    const count = items.filter((each) => each === item).length;
    if (other.includes(item)) return `${count === 1 ? 'one' : count} more ${item}`;
    return count === 1 ? item : `${item} (${timesOf(count)})`;
  });
  return listOf(names, 6);
}

function sentenceOf(
  findings: readonly Finding[],
  received: unknown[],
  expected: unknown[],
): string | undefined {
  const missing = printed(findings.map((finding) => finding.expected));
  const extra = printed(findings.map((finding) => finding.received));
  const isInPlace = findings.every(({ kind }) => kind === 'changed');
  if (isInPlace || missing.some((item) => extra.includes(item))) return undefined;
  const surplus = `has ${named(extra, printed(expected))}`;
  if (missing.length === 0) return `${surplus}, which ${extra.length === 1 ? 'is' : 'are'} unexpected`;
  return `is missing ${named(missing, printed(received))}${extra.length > 0 ? `, and ${surplus} instead` : ''}`;
}

/** Undefined unless all `total` differences are items of one such list, and plain to see in it. */
export function shortListsOf(repeats: readonly Repeat[], total: number): ShortLists | undefined {
  const findings = repeats.flatMap(({ samples }) => samples);
  const at = findings[0]?.at;
  if (findings.length !== total || at?.type !== 'key' || !at.holders) return undefined;
  if (findings.some((finding) => finding.at?.holders !== at.holders) || !repeats.every(isVisible))
    return undefined;
  if (!listsAround(at) || faceAround(at)) return undefined;
  const [received, expected] = at.holders as [unknown[], unknown[]];
  return {
    rows: [
      ...valueRows('expected', [styled('expected', preview(expected))]),
      ...(received.length > 0 ? valueRows('received', [styled('received', preview(received))]) : []),
    ],
    says: sentenceOf(findings, received, expected),
  };
}
