import {
  inquireContain,
  inquireContainEqual,
  inquireSubstring,
  itemRules,
} from '../../../../explain/assertions/containment.js';
import { stateFound } from '../../../../explain/assertions/text-match.js';
import type { Inquiry } from '../../../../explain/inquiry.js';
import { isDomNode, isObject, isOneShot } from '../../../../explain/values/kinds.js';
import { countOf } from '../../../../text/count.js';
import { tagOf } from '../../../../text/tag.js';
import type { Failure, Inquirer, Inquirers } from '../failure.js';
import { mention, placesOf, stateType } from './wording.js';
import { preview } from '../../../../explain/values/preview.js';
import { valueRows } from '../../../../explain/render/value-rows.js';
import { styled } from '../../../../explain/render/lines.js';

/** The items that toContain searched. */
function searchedBy({ flags, received, args: [wanted] }: Failure): unknown[] | undefined {
  if (!isObject(received) || isDomNode(received)) return undefined;
  // Vitest has read the items into an array, which is the only copy if they came from a generator.
  if (Array.isArray(flags.object)) return flags.object;
  const isClassList = tagOf(received) === 'DOMTokenList' && typeof wanted === 'string';
  return isClassList ? Array.from(received as Iterable<string>) : undefined;
}

function itemsOf(received: unknown): unknown[] | undefined {
  return isObject(received) && !isOneShot(received) ? Array.from(received as Iterable<unknown>) : undefined;
}

const toContain: Inquirer = (inquiry, failure) => {
  const {
    received,
    args: [wanted],
  } = failure;
  const items = searchedBy(failure);
  if (typeof received === 'string') {
    if (typeof wanted === 'string') inquireSubstring(inquiry, received, wanted);
  } else if (items) {
    // The collection may have changed since it was searched.
    const now = itemsOf(received);
    const isAsSearched =
      now?.length === items.length && now.every((item, index) => Object.is(item, items[index]));
    inquireContain(inquiry, isAsSearched ? received : items, items, wanted);
  } else if (!isObject(received)) {
    stateType(inquiry, received, `a text or a list that contains ${preview(wanted)}`);
  }
};

const toContainEqual: Inquirer = (inquiry, { received, args }) => {
  const items = itemsOf(received);
  if (items) inquireContainEqual(inquiry, received, items, args[0]);
  else if (received == null) stateType(inquiry, received, `a list that contains ${preview(args[0])}`);
};

const NEIGHBOURS = 2;

function stateItemFound(
  inquiry: Inquiry,
  items: unknown[],
  wanted: unknown,
  matches: (item: unknown) => boolean,
): void {
  const indexes = items.flatMap((item, index) => (matches(item) ? [index] : []));
  const [first] = indexes;
  if (first === undefined) return;
  const { brief, rows } = mention(inquiry, items[first], { label: `[${first}]`, share: 0.5 });
  const whole = preview(items, 400);
  const [from, to] = [Math.max(0, first - NEIGHBOURS), first + NEIGHBOURS + 1];
  const near = items.slice(from, to).map((item) => preview(item, 50));
  const among = whole.includes('…')
    ? `[${[...(from > 0 ? ['…'] : []), ...near, ...(to < items.length ? ['…'] : [])].join(', ')}]`
    : whole;
  const sought = preview(wanted, 200);
  inquiry.statement = {
    says: `has ${brief} at ${placesOf(indexes)} of ${countOf(items.length, 'item')}, and must not`,
    problem: 'contains what it must not',
    details: [
      ...(sought === preview(items[first], 200) ? [] : valueRows('not', [styled('expected', sought)])),
      ...rows,
      ...(items.length > 1 && rows.length === 0 ? valueRows('in', [styled('received', among)]) : []),
    ],
  };
}

const notToContain: Inquirer = (inquiry, failure) => {
  const {
    received,
    args: [wanted],
  } = failure;
  if (typeof received === 'string' && typeof wanted === 'string')
    return stateFound(inquiry, received, wanted);
  const items = searchedBy(failure);
  if (items) stateItemFound(inquiry, items, wanted, (item) => item === wanted);
  else if (received == null) stateType(inquiry, received, `a text or a list without ${preview(wanted)}`);
};

const notToContainEqual: Inquirer = (inquiry, { received, args: [wanted] }) => {
  const rules = itemRules(inquiry);
  stateItemFound(inquiry, itemsOf(received) ?? [], wanted, (item) => inquiry.walk.equal(item, wanted, rules));
};

export const CONTAINMENT: Inquirers = {
  toContain,
  toContainEqual,
  'not.toContain': notToContain,
  'not.toContainEqual': notToContainEqual,
};
