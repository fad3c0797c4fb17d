// Chai's other assertions all fail as "expected <value, cut short> to …". The plugin knows the value and its name.
import { inquireEqual } from '../../../../explain/assertions/equality.js';
import { NODE_LOOSE } from '../../../../explain/compare/rules.js';
import { reveal } from '../../../../explain/values/quote.js';
import type { ErrorInquirer } from '../failure.js';
import { Operand } from '../operands/operand.js';
import { stateValue } from './wording.js';

const LONGEST_CLAIM = 100;

export const inquireChai: ErrorInquirer = (inquiry, { vitest: { chai }, error, message, evaluation }) => {
  if (!evaluation || !inquiry.heading.expression || !(error instanceof chai.AssertionError)) return;
  const { value } = new Operand(evaluation, 0);
  const { showDiff, expected } = error as { showDiff?: boolean; expected?: unknown };
  // Vitest's diff tells more of an expected object or a long text than the message does.
  const isPlainInMessage =
    typeof expected === 'string' ? expected.length < 30 : Object(expected) !== expected;
  // `assert.equal` compares by `==` itself, and so passes none of the methods that we wrap.
  const isLoose =
    evaluation.site.matcher === 'equal' && Object(value) !== value && Object(expected) !== expected;
  if (typeof value === 'function' || (showDiff && !isPlainInMessage && !isLoose)) return;

  // A chain may have gone on to another value, and the message then starts with that one.
  const opening = `expected ${String(chai.util.objDisplay(value as object))} to `;
  const start = message.startsWith(opening) ? 0 : message.indexOf(`: ${opening}`) + 2;
  const claim = reveal(message.slice(start + opening.length));
  if (!message.startsWith(opening, start) || claim.length > LONGEST_CLAIM) return;
  if (start > 0) inquiry.lead = message.slice(0, start - 2);
  inquiry.heading.matcher = evaluation.site.matcher;
  if (isLoose && claim.startsWith('equal ')) inquireEqual(inquiry, value, expected, NODE_LOOSE);
  if (inquiry.total === 0)
    stateValue(inquiry, value, `expected it to ${claim}`, `fails Chai's ${evaluation.site.matcher}`);
};
