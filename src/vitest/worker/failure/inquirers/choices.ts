import { closestFirst } from '../../../../explain/assertions/closest.js';
import { itemRules } from '../../../../explain/assertions/containment.js';
import { inquireEqual } from '../../../../explain/assertions/equality.js';
import { valueCauses } from '../../../../explain/causes/index.js';
import { Rule } from '../../../../explain/compare/rules.js';
import { NEAR } from '../../../../explain/compare/similarity.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { isObject, nameOf } from '../../../../explain/values/kinds.js';
import { preview } from '../../../../explain/values/preview.js';
import { reveal, truncate } from '../../../../explain/values/quote.js';
import { formatCount } from '../../../../text/count.js';
import { tagOf } from '../../../../text/tag.js';
import type { Inquirer, Inquirers } from '../failure.js';
import { mention, noteUnawaited, stateValue } from './wording.js';

/** Causes that would hold beside nearly any option. */
const VAGUE = new Set(['type', 'nan', 'prefix', 'missing-text', 'extra-text', 'unawaited-promise']);
const MOST_OPTIONS = 1000;

function optionsOf(given: unknown): unknown[] | undefined {
  return Array.isArray(given) || tagOf(given) === 'Set' ? [...(given as unknown[])] : undefined;
}

function stateChoice(
  inquiry: Inquiry,
  received: unknown,
  options: unknown[],
  quantity: 'one' | 'none',
): void {
  const got = mention(inquiry, received, { share: 0.5 });
  const listed = mention(inquiry, options, { label: `${quantity} of`, share: 0.5 });
  const which = listed.rows.length > 0 ? `${formatCount(options.length)} options` : listed.brief;
  inquiry.statement = {
    says: `is ${got.brief}, expected ${quantity} of ${which}`,
    problem: quantity === 'one' ? 'is none of the options' : 'is one of the refused options',
    details: [...listed.rows, ...got.rows],
  };
}

const toBeOneOf: Inquirer = (inquiry, { received, args }) => {
  const options = optionsOf(args[0]);
  if (!options) return;
  const rules = itemRules(inquiry) | Rule.Swapped;
  if (options.some((option) => inquiry.walk.equal(received, option, rules))) return;
  const [closest] = isObject(received) ? closestFirst(inquiry.walk, options, received, rules) : [];
  if (
    closest &&
    closest.score >= NEAR &&
    inquireEqual(inquiry, received, options[closest.index], rules) > 0
  ) {
    inquiry.heading.scope = `against option [${closest.index}], the closest of ${formatCount(options.length)}`;
    inquiry.notes.push('The options:', `  ${preview(options, 400)}`);
    return;
  }
  stateChoice(inquiry, received, options, 'one');
  noteUnawaited(inquiry, received);
  for (const option of options.slice(0, MOST_OPTIONS)) {
    const cause = valueCauses(received, option).find(({ id }) => !VAGUE.has(id));
    if (cause) return void inquiry.notes.push(`Beside ${preview(option)}, it ${cause.summary}.`);
  }
};

const notToBeOneOf: Inquirer = (inquiry, { received, args }) => {
  const options = optionsOf(args[0]) ?? [];
  const index = options.findIndex((option) => inquiry.walk.equal(option, received, itemRules(inquiry)));
  if (index < 0) return;
  stateChoice(inquiry, received, options, 'none');
  if (inquiry.statement?.details?.length) inquiry.notes.push(`It matches option [${index}].`);
};

/** A predicate by its name, or by its source where that is short and as the user wrote it. */
function nameOfPredicate(predicate: object): string {
  const source = Function.prototype.toString.call(predicate).replace(/\s+/g, ' ');
  const isReadable = source.length <= 80 && !/__vi|\[native code\]/.test(source);
  return nameOf(predicate) || (isReadable ? source : 'the predicate');
}

function satisfying(verb: string): Inquirer {
  return (inquiry, { error, received, args: [predicate, description] }) => {
    // Without `actual`, the error is the predicate's own.
    if (
      typeof predicate !== 'function' ||
      !('actual' in error) ||
      (error as Partial<Error>).name === 'AssertionError'
    )
      return;
    const name =
      typeof description === 'string' && description ? `"${description}"` : nameOfPredicate(predicate);
    const claim = `${verb} ${reveal(truncate(name, 140))}`;
    stateValue(inquiry, received, `which ${claim}`, claim);
    noteUnawaited(inquiry, received);
  };
}

export const CHOICES: Inquirers = {
  toBeOneOf,
  toSatisfy: satisfying('does not satisfy'),
  'not.toBeOneOf': notToBeOneOf,
  'not.toSatisfy': satisfying('must not satisfy'),
};
