// Neither Chai's `assert.throws` nor Node's says what was called, and Chai's leaves out the message that it expected.
import { reveal, truncate } from '../../../../explain/values/quote.js';
import type { ErrorInquirer } from '../failure.js';

const OF_CHAI = /^expected \[Function[^\]]*\] to throw (?:an error|'?[\w$]+'?)$/;
const OF_NODE = /^Missing expected exception(?: \([\w$]+\))?\.$/;

export const inquireMissingThrow: ErrorInquirer = (inquiry, { message, evaluation }) => {
  const { matcher, second, parts } = evaluation?.site ?? {};
  if (!/^[tT]hrows?$/.test(matcher ?? '') || !inquiry.heading.expression) return;
  if (!OF_CHAI.test(message) && !OF_NODE.test(message)) return;
  // Without a second argument the source does not name what the message does.
  const wanted =
    second === undefined ? /(?:throw '?|\()(?!an error)([\w$]+)/.exec(message)?.[1] : parts?.[second]?.text;
  inquiry.heading.matcher = 'assert.throws';
  inquiry.statement = {
    says: `did not throw, expected ${wanted ? reveal(truncate(wanted, 100)) : 'an error'}`,
    problem: 'did not throw',
  };
};
