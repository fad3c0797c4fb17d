import { inquireSnapshotTexts } from '../../../../explain/assertions/snapshot.js';
import { textRowsAround } from '../../../../explain/render/passage.js';
import type { ErrorInquirer } from '../failure.js';

const MISMATCH = /(?:^|: )Snapshot `[^]*` mismatched$/;

export const inquireSnapshot: ErrorInquirer = (inquiry, { error, message, evaluation }) => {
  const { actual, expected } = error as { actual?: unknown; expected?: unknown };
  if (!MISMATCH.test(message) || typeof actual !== 'string' || actual === expected) return;
  // Vitest and other tools know a snapshot's failure by these words.
  inquiry.lead = message;
  Object.assign(inquiry.heading, { matcher: evaluation?.site.matcher ?? 'snapshot', omitsMatcher: true });
  if (typeof expected === 'string') return inquireSnapshotTexts(inquiry, actual, expected);
  inquiry.snapshot = {};
  inquiry.statement = {
    says: 'none is stored, and this run writes none. Run Vitest with -u to store it',
    problem: 'is not stored',
    standsAlone: true,
    details: textRowsAround(actual, undefined, inquiry.room),
  };
};
