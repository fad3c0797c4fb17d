import type { Entry } from '../../../explain/render/entry.js';
import { commonPrefixLength, commonSuffixLength } from '../../../explain/values/common-ends.js';
import { quote } from '../../../explain/values/quote.js';
import type { Symptom } from '../../explanation-record.js';

const LONGEST_EDIT = 40;
const LEAST_AGREEING = 8;

/** One change of wording breaks many tests whose texts all differ, but which differ by the same words. */
function editBetween(received: string, expected: string): string | undefined {
  const prefix = commonPrefixLength(received, expected);
  const suffix = commonSuffixLength(received, expected, prefix);
  // Whole words, so that the edit can be read.
  const start =
    prefix - (/\p{L}*$/u.exec(received.slice(Math.max(0, prefix - LONGEST_EDIT), prefix))?.[0].length ?? 0);
  const end = suffix - (/^\p{L}{0,40}/u.exec(received.slice(received.length - suffix))?.[0].length ?? 0);
  const [got, wanted] = [received, expected].map((text) => text.slice(start, text.length - end)) as [
    string,
    string,
  ];
  if (start + end < LEAST_AGREEING || Math.max(got.length, wanted.length) > LONGEST_EDIT) return undefined;
  return `has ${quote(got)} where ${quote(wanted)} is expected`;
}

export function symptomOf(
  { difference, problem, finding: { received, expected } }: Entry,
  subject: string,
): Symptom {
  const areTexts = problem === undefined && typeof received === 'string' && typeof expected === 'string';
  return {
    place: difference.pattern || subject,
    problem,
    edit: areTexts ? editBetween(received, expected) : undefined,
  };
}
