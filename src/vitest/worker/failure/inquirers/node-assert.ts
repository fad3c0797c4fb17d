import { inquireEqual, inquireIdentical } from '../../../../explain/assertions/equality.js';
import { stateFound, stateUnmatched } from '../../../../explain/assertions/text-match.js';
import { NODE_LOOSE, NODE_PARTIAL, NODE_STRICT } from '../../../../explain/compare/rules.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { isError, isObject } from '../../../../explain/values/kinds.js';
import { tagOf } from '../../../../text/tag.js';
import type { ErrorInquirer } from '../failure.js';
import { expecting } from './presence.js';
import { isPattern } from './text.js';
import { stateType } from './wording.js';

type Inquire = (inquiry: Inquiry, actual: unknown, expected: unknown) => unknown;

function matching(state: (inquiry: Inquiry, text: string, pattern: RegExp) => void): Inquire {
  return (inquiry, actual, pattern) => {
    if (typeof actual !== 'string') stateType(inquiry, actual, 'a string');
    else if (isPattern(pattern)) state(inquiry, actual, pattern);
  };
}

/** By the `operator` of the error. */
const OPERATORS = new Map<unknown, Inquire>([
  [
    '==',
    (inquiry, actual, expected) =>
      isObject(actual) && isObject(expected)
        ? inquireIdentical(inquiry, actual, expected, 'node')
        : inquireEqual(inquiry, actual, expected, NODE_LOOSE),
  ],
  ['strictEqual', (inquiry, actual, expected) => inquireIdentical(inquiry, actual, expected, 'node')],
  ['deepEqual', (inquiry, actual, expected) => inquireEqual(inquiry, actual, expected, NODE_LOOSE)],
  ['deepStrictEqual', (inquiry, actual, expected) => inquireEqual(inquiry, actual, expected, NODE_STRICT)],
  [
    'partialDeepStrictEqual',
    (inquiry, actual, expected) => inquireEqual(inquiry, actual, expected, NODE_PARTIAL),
  ],
  ['match', matching(stateUnmatched)],
  ['doesNotMatch', matching(stateFound)],
]);

/** What Node adds to a custom message. */
const OWN_DIFF = /\n\+ actual - expected[^]*$|\n\n.* !== .*\n(?: *\^\n?)?$/;

/** Of two errors, Node keeps copies that it no longer takes for errors itself. */
function revived(value: unknown): unknown {
  if (!isError(value) || tagOf(value) !== 'Object') return value;
  const error = Object.defineProperties(new Error(), Object.getOwnPropertyDescriptors(value));
  return Object.setPrototypeOf(error, Object.getPrototypeOf(value) as object);
}

export const inquireNodeAssert: ErrorInquirer = (inquiry, { error, message, compared }) => {
  const { code, operator, generatedMessage } = error as Record<string, unknown>;
  const inquire = OPERATORS.get(operator);
  if (code !== 'ERR_ASSERTION' || !compared || !inquire) return;
  const [actual, expected] = [compared.actual, compared.expected].map(revived);
  if (!generatedMessage) inquiry.lead = message.replace(OWN_DIFF, '');

  // `ok(value)` throws the error of `equal(value, true)`.
  if (operator === '==' && expected === true && !actual) {
    // Node quotes the source, which must not be lost.
    if (!inquiry.heading.expression && generatedMessage && message.includes('\n')) return;
    inquiry.heading.matcher = 'assert.ok';
    return expecting('a truthy value')(inquiry, { received: actual });
  }
  inquiry.heading.matcher = `assert.${operator === '==' ? 'equal' : String(operator)}`;
  inquire(inquiry, actual, expected);
};
