// Only what changed in them ties snapshots together: one expression often has a snapshot in every test.
import { truncate } from '../../explain/values/quote.js';
import type { RunFailure } from './failures.js';
import type { Label } from './labels.js';
import { strayPieceOf } from './stray-piece.js';
import { topicOf } from './topics.js';

const MISMATCH = /^(?:.*: )?Snapshot `.*` mismatched/;

/** Any two snapshots can have a 1 where a 2 is expected. */
const ONLY_DIGITS = /^has "[\d.]+" where "[\d.]+" is expected$/;
const NOT_STORED: Label = { key: 'snapshot not stored', titles: ['the snapshot is not stored'] };

export function isSnapshot({ explanation, error }: RunFailure): boolean {
  return explanation ? /snapshot/i.test(explanation.matcher) : MISMATCH.test(String(error.message));
}

/** The lines that only one side has, without their indentation. */
function changedLines({ error }: RunFailure): string[] {
  const { actual, expected } = error as { actual?: unknown; expected?: unknown };
  if (typeof actual !== 'string' || typeof expected !== 'string') return [];
  const [got, wanted] = [actual, expected].map((text) => text.split('\n').map((line) => line.trim())) as [
    string[],
    string[],
  ];
  const only = (lines: string[], others: string[]): string[] => {
    if (lines.length === others.length) return lines.filter((line, index) => line !== others[index]);
    const known = new Set(others);
    return lines.filter((line) => !known.has(line));
  };
  return [...only(wanted, got).map((line) => `- ${line}`), ...only(got, wanted).map((line) => `+ ${line}`)];
}

/** `"column": 4` for `"column": 5`, and `"column": 7` for `"column": 8`, are the same edit. */
function linesLabel(failure: RunFailure): Label | undefined {
  const lines = changedLines(failure).map((line) => (/\p{L}/u.test(line) ? line.replace(/\d+/g, '…') : line));
  const distinct = [...new Set(lines)];
  if (distinct.length === 0) return undefined;
  const title = `snapshots differ in the same lines: ${truncate(distinct.join('  '), 100)}`;
  return { key: `snapshot lines\0${distinct.join('\n')}`, titles: [title], isFallback: true };
}

export function snapshotLabels(failure: RunFailure): Label[] {
  if (failure.explanation?.symptoms[0]?.problem === 'is not stored') return [NOT_STORED];
  const edits = failure.explanation?.symptoms.filter(({ edit }) => edit && !ONLY_DIGITS.test(edit)) ?? [];
  const { suffix } = topicOf(failure, undefined);
  const piece = strayPieceOf(failure.error);
  return [
    ...edits.map(({ edit, editHash }) => ({
      key: `snapshot\0${edit}\0${editHash}`,
      titles: [`the snapshotted value ${edit}`],
    })),
    ...(edits.length > 0
      ? []
      : [
          {
            key: `snapshot\0${failure.owner}${suffix}`,
            titles: [`the value differs from its snapshot${suffix}`],
          },
        ]),
    ...(piece ? [{ key: `a value ${piece}`, titles: [`a value ${piece}`], isFallback: true }] : []),
    ...[linesLabel(failure) ?? []].flat(),
  ];
}
