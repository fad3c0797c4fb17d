// Gathers a failure's leads. No function of the user's is called, and no getter but a module's.
import type { Explanation, Inquiry } from '../../../explain/inquiry.js';
import type { Settings } from '../../../explain/options.js';
import { commonPrefixLength } from '../../../explain/values/common-ends.js';
import { descriptorOf, isError, isObject, peek } from '../../../explain/values/kinds.js';
import { isProxy } from '../../../explain/values/node-util.js';
import {
  type Callable,
  isOverflow,
  type Leads,
  LONGEST_CODE,
  type MockLeads,
  roomLeftBy,
  type Sought,
  type Stack,
  STEPS,
} from '../../leads.js';
import type { Callee } from '../../operand-sites.js';
import { isProjects } from '../../stack-frames.js';
import { isMock } from '../internals.js';
import type { Evaluation } from '../notes.js';
import type { Recorded } from './failure.js';
import { framesIn, stacksOfCalls } from './frames.js';
import { isPattern } from './inquirers/text.js';
import { Operand } from './operands/operand.js';
import { swallowedError } from './other-mocks.js';

/** How much of a text is kept on each side of its first difference. */
const REACH = 200;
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
  return callableOf(descriptorOf(object.value, key)?.get, part.text);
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

/** Of the mock's calls that the matcher has looked at, or of an error that it was given or has caught. */
function stacksOf(recorded: Recorded): Stack[] {
  const { name = '', args = [], mock, outcome, received } = recorded.attempt ?? {};
  const only = /last/i.test(name) ? mock?.count : /nth/i.test(name) ? args[0] : undefined;
  // What a mock gives back is the test's own doing.
  if (mock && /(?:return|resolve)\w*With$/i.test(name)) return [];
  if (mock) {
    const mostSteps = name.endsWith('Times') && mock.count < Number(args[0]) ? STEPS.tooFewCalls : STEPS.call;
    return stacksOfCalls(recorded).flatMap((stack) =>
      (only ?? stack.call) === stack.call ? { ...stack, mostSteps } : [],
    );
  }
  const error = outcome?.type === 'throw' ? outcome.value : received;
  return isError(error) ? [stackOf(error)] : [];
}

function stackOf(error: Error): Stack {
  const overflows = isOverflow(String(error.message));
  return { frames: framesIn(error).filter(isProjects), mostSteps: STEPS.error, overflows };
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

export function leadsOf(
  recorded: Recorded,
  inquiry: Inquiry,
  explanation: Explanation,
  settings: Settings,
): Leads {
  const { evaluation, attempt } = recorded;
  const room = roomLeftBy(explanation.text, settings);
  const own = stacksOf(recorded);
  const swallowed = own.length === 0 && swallowedError(recorded);
  const stacks = swallowed ? [stackOf(swallowed.error)] : own;
  // Where a mock was called says more than where it might be, and wrong arguments are seldom the fault of that line.
  if (attempt?.mock?.count && (stacks.length > 0 || attempt.name.endsWith('With'))) return { room, stacks };
  if (!evaluation) return { room, stacks, ...valuesOf(recorded, inquiry, explanation) };
  const subject = new Operand(evaluation, 0);
  if (attempt?.mock && isMock(attempt.received))
    return { room, stacks, mock: mockOf(attempt.received, subject, evaluation) };

  // As with a mock's own matchers, the step before is seldom why its calls are wrong.
  if (/\.mock\.calls\b/.test(subject.part.text)) return { room, stacks };
  const called = (evaluation.site.callees ?? []).flatMap((callee) => resolve(callee, evaluation));
  return {
    room,
    stacks,
    functions: [...getterOf(subject), ...called],
    lacksThrow: /^(?:did not throw|was not rejected)/.test(inquiry.statement?.problem ?? ''),
    // What `typeof` or a comparison gives was not written anywhere.
    ...(subject.part.kind !== 'operator' && valuesOf(recorded, inquiry, explanation)),
  };
}
