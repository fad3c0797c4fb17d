// Gathers a failure's leads. No function of the user's is called, and no getter but a module's.
import { fieldNameAt, keysBelow } from '../../../explain/compare/path.js';
import type { Explanation, Inquiry } from '../../../explain/inquiry.js';
import type { Settings } from '../../../explain/options.js';
import { commonPrefixLength } from '../../../explain/values/common-ends.js';
import { classNameOf, isObject, peek, prototypesOf } from '../../../explain/values/kinds.js';
import { isProxy } from '../../../explain/values/node-util.js';
import { tagOf } from '../../../text/tag.js';
import {
  type Callable,
  type Field,
  type Leads,
  LONGEST_CODE,
  type MockLeads,
  type Sought,
} from '../../leads.js';
import type { Callee } from '../../operand-sites.js';
import { isMock } from '../internals.js';
import type { Evaluation } from '../notes.js';
import type { Recorded } from './failure.js';
import { isPattern } from './inquirers/text.js';
import { Operand } from './operands/operand.js';

/** How much of a text is kept on each side of its first difference. */
const REACH = 200;
const MOST_KEYS = 60;
const SEEKS_FRAGMENT = /^(?:toContain|toMatch|toThrow(?:Error)?|throws)$/;

function callableOf(value: unknown, name: string): Callable[] {
  if (typeof value !== 'function' || isProxy(value) || isMock(value)) return [];
  return [{ name, code: Function.prototype.toString.call(value).slice(0, LONGEST_CODE) }];
}

function resolve({ root, keys }: Callee, { site, values, roots }: Evaluation): Callable[] {
  const step = (owner: unknown, key: string): unknown => {
    if ((!isObject(owner) && typeof owner !== 'function') || isProxy(owner)) return undefined;
    return peek(owner, Symbol.toStringTag) === 'Module' ? Reflect.get(owner, key) : peek(owner, key);
  };
  try {
    const [name, start] =
      typeof root === 'string' ? [root, roots[root]?.()] : [site.parts[root]?.text, values[root]];
    return callableOf(keys.reduce(step, start), [name, ...keys].join('.'));
  } catch {
    // A mocked module throws for an export that it lacks.
    return [];
  }
}

function getterOf({ object, key, part }: Operand): Callable[] {
  if (part.kind !== 'member' || !isObject(object?.value) || isProxy(object.value) || typeof key !== 'string')
    return [];
  const owner = [object.value, ...prototypesOf(object.value)].find((each) => Object.hasOwn(each, key));
  return callableOf(owner && Object.getOwnPropertyDescriptor(owner, key)?.get, part.text);
}

function soughtIn(value: unknown, other: unknown): Sought | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? { value } : undefined;
  if (typeof value !== 'string') return undefined;
  if (typeof other !== 'string') return value.length <= REACH ? { value } : undefined;
  const at = commonPrefixLength(value, other);
  const start = Math.max(0, at - REACH);
  const surplus = value.length - other.length;
  const isInserted = surplus > 0 && value.endsWith(other.slice(at));
  const end = isInserted ? at - start + Math.min(surplus, REACH) : undefined;
  return {
    value: value.slice(start, at + REACH),
    at: at - start,
    isInWord: /\w/.test(value.charAt(at) + other.charAt(at)),
    end,
  };
}

/** The longest stretch of a pattern that stands for itself. Empty if the pattern has alternatives. */
function plainPartOf(source: string): string {
  const stretches = source.includes('|') ? [] : source.split(/\\\w|\[.*?\]|.[?*{]|(?<!\\)[.+^$()}]/);
  const plain = stretches.map((text) => text.replace(/\\(.)/g, '$1'));
  return plain.reduce((best, text) => (text.length > best.length ? text : best), '');
}

/** A pattern that is written out has no noted value, only its text. */
function secondOfAssert(evaluation: Evaluation | undefined): unknown {
  if (evaluation?.site.second === undefined) return undefined;
  const { part, value } = new Operand(evaluation, evaluation.site.second);
  const [, source] = (part.kind === 'literal' && /^\/(.*)\/\w*$/.exec(part.text)) || [];
  return source === undefined ? value : plainPartOf(source);
}

function valuesOf(
  { attempt, error, evaluation }: Recorded,
  inquiry: Inquiry,
  { entries }: Explanation,
): Pick<Leads, 'received' | 'expected'> {
  if (attempt?.flags.negate) return {};
  const texts = error as { actual?: unknown; expected?: unknown };
  const wanted = attempt ? attempt.args[0] : secondOfAssert(evaluation);
  const fragment = isPattern(wanted) ? plainPartOf(wanted.source) : wanted;
  if (SEEKS_FRAGMENT.test(attempt?.name ?? evaluation?.site.matcher ?? '') && typeof fragment === 'string') {
    return {
      received: soughtIn(texts.actual, undefined),
      expected: { value: fragment.slice(0, REACH), isFragment: true },
    };
  }
  const { received, expected } = inquiry.snapshot
    ? { received: texts.actual, expected: texts.expected }
    : (entries[0]?.finding ?? {});
  return { received: soughtIn(received, expected), expected: soughtIn(expected, received) };
}

function fieldIn(holder: unknown, key: unknown, name: string): Field | undefined {
  // The fields of a list, a Response or an element are not the project's to set.
  if (
    !isObject(holder) ||
    isProxy(holder) ||
    typeof key !== 'string' ||
    !/^(?:Object|Error)$/.test(tagOf(holder))
  )
    return undefined;
  const classes = [holder, ...prototypesOf(holder)].flatMap((each) => classNameOf(each) ?? []);
  return { key, holder: name, keys: Object.keys(holder).slice(0, MOST_KEYS), classes };
}

/** The innermost named property on the way to the first difference. */
function fieldOf(subject: Operand, { values }: Inquiry, { entries }: Explanation): Field | undefined {
  const at = entries[0]?.finding.at;
  const step = typeof at?.key === 'number' ? at.parent : at;
  if (values && step?.type === 'key') {
    const holder = keysBelow(step.parent, undefined).reduce(
      (owner, key) => (key === '' ? owner : isObject(owner) ? peek(owner, key as PropertyKey) : undefined),
      values.received,
    );
    return fieldIn(holder, step.key, fieldNameAt(step.parent) ?? subject.name);
  }
  const member = subject.key === 'length' && subject.object ? subject.object : subject;
  return member.part.kind === 'member' && member.object
    ? fieldIn(member.object.value, member.key, member.object.name)
    : undefined;
}

function mockOf(mock: { getMockName: () => string }, subject: Operand, evaluation: Evaluation): MockLeads {
  const { handedAs = [], takenBy } = evaluation.site;
  const names = [...handedAs, mock.getMockName(), subject.part.kind === 'member' ? subject.name : ''];
  const [taker] = takenBy ? resolve(takenBy, evaluation) : [];
  return {
    names: [...new Set(names)].filter((name) => /^(?!spy$)[\w$]+$/.test(name)),
    takenBy: takenBy && taker && { ...taker, position: takenBy.position },
  };
}

/** Undefined where the transform has noted nothing of the assertion. */
export function leadsOf(
  recorded: Recorded,
  inquiry: Inquiry,
  explanation: Explanation,
  { maxLines, maxChars }: Settings,
): Leads | undefined {
  const { evaluation, attempt } = recorded;
  if (!evaluation) return undefined;
  const { text } = explanation;
  const room = { lines: maxLines - text.split('\n').length, chars: maxChars - text.length };
  const subject = new Operand(evaluation, 0);
  // Wrong arguments are seldom the fault of the line that passes them on.
  if (attempt?.mock?.count && attempt.name.endsWith('With')) return undefined;
  if (attempt?.mock && isMock(attempt.received))
    return { room, functions: [], lacksThrow: false, mock: mockOf(attempt.received, subject, evaluation) };

  const called = (evaluation.site.callees ?? []).flatMap((callee) => resolve(callee, evaluation));
  return {
    room,
    functions: [...getterOf(subject), ...called],
    lacksThrow: /^(?:did not throw|was not rejected)/.test(inquiry.statement?.problem ?? ''),
    // What `typeof` or a comparison gives was not written anywhere, and a long text is not made where it is stored.
    ...(subject.part.kind !== 'operator' && valuesOf(recorded, inquiry, explanation)),
    field: inquiry.snapshot ? undefined : fieldOf(subject, inquiry, explanation),
  };
}
