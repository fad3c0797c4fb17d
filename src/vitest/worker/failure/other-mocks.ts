// With its collaborators mocked, a failure's reason is often held by a mock that the assertion does not look at.
import { isError } from '../../../explain/values/kinds.js';
import { isProxy } from '../../../explain/values/node-util.js';
import { preview } from '../../../explain/values/preview.js';
import { quote, reveal, truncate } from '../../../explain/values/quote.js';
import { concealInMessages } from '../../../explain/values/secrets.js';
import { formatCount } from '../../../text/count.js';
import type { Frame } from '../../leads.js';
import { isProjects } from '../../stack-frames.js';
import type { Heard } from '../call-origins.js';
import { projectRoot } from '../internals.js';
import type { Recorded } from './failure.js';
import { framesIn, isTestFile } from './frames.js';
import { Operand } from './operands/operand.js';
import { concealFor } from './operands/secrecy.js';
import { sourceAt } from './source-at.js';

const LONGEST_MESSAGE = 160;
/** The calls before these are too far from the failure to have given it its `undefined`. */
const MOST_CALLS_BACK = 3;
const IS_ABOUT_UNDEFINED = /\bof undefined\b|as it is undefined|\bundefined is not\b|is not iterable/;
const IS_SPY = /\/@vitest\/spy\/|\/vitest\/dist\//;
const USES_VALUE =
  /^(?:VariableDeclarator|(?:Assignment|Member|Call|New|Array)Expression|(?:Return|ForOf)Statement|Property|SpreadElement)$/;
/** These only hand a call's result on. */
const PASSES_THROUGH = /^(?:Await|Chain|TS\w+)Expression$/;

const callsOf = ({ trace }: Recorded): Heard[] =>
  trace?.calls.flat().toSorted((a, b) => a.order - b.order) ?? [];

const nameOf = ({ name }: Heard): string => reveal(truncate(name, 60));

function placeOf(frame: Frame, recorded: Recorded): string {
  const { file, line } = frame;
  if (isTestFile(frame, recorded)) return `line ${line} of the test file`;
  const root = `${projectRoot().replaceAll('\\', '/')}/`;
  return reveal(`${file.startsWith(root) ? file.slice(root.length) : file}:${line}`);
}

/** The first error from the code under test that has ended up in a mock, as it does in `next` or a logger. */
export function swallowedError(recorded: Recorded): { call: Heard; error: Error } | undefined {
  const { trace, attempt, evaluation } = recorded;
  const isAsserted = (value: unknown): boolean =>
    value === attempt?.received || Boolean(evaluation?.values.includes(value));
  for (const call of callsOf(recorded)) {
    if (isAsserted(call.mock) || call.mock === trace?.silenced?.mock) continue;
    const error = call.args.find((given): given is Error => !isProxy(given) && isError(given));
    if (!error || isAsserted(error) || error.stack === (recorded.error as Error).stack) continue;
    // One that the test has made itself is no news to it.
    const origin = framesIn(error).find(isProjects);
    if (origin && !isTestFile(origin, recorded)) return { call, error };
  }
  return undefined;
}

function ofSwallowedError(recorded: Recorded): string[] {
  const { call, error } = swallowedError(recorded) ?? {};
  if (!call || !error) return [];
  const message = String(error.message);
  const subject = recorded.evaluation && new Operand(recorded.evaluation, 0);
  const printed =
    concealInMessages(undefined, message) ??
    (subject && concealFor(subject)(undefined, message)) ??
    quote(message, LONGEST_MESSAGE);
  const name = typeof error.name === 'string' ? reveal(truncate(error.name, 40)) : preview(error.name, 40);
  return [`${nameOf(call)} was called with ${name}(${printed}).`];
}

/** The line of the project that has called the mock itself, if that certainly does something with the result. */
function userOfResult({ error }: Heard): Frame | undefined {
  const frames = framesIn(error);
  const caller = frames.findIndex(isProjects);
  const frame = frames[caller];
  if (!frame || !IS_SPY.test(frames[caller - 1]?.file ?? '')) return undefined;
  const nodes = sourceAt(frame)?.nodes ?? [];
  const index = nodes.findLastIndex(({ type }) => type === 'CallExpression');
  const user = nodes.slice(0, Math.max(index, 0)).findLast(({ type }) => !PASSES_THROUGH.test(type));
  return USES_VALUE.test(user?.type ?? '') ? frame : undefined;
}

function ofBareMock(recorded: Recorded): string[] {
  const { trace, attempt, message } = recorded;
  const isUndefined = attempt && attempt.received === undefined && !attempt.flags.negate;
  const isAboutUndefined = isUndefined || IS_ABOUT_UNDEFINED.test(String(message));
  if (!trace || !isAboutUndefined) return [];
  for (const call of callsOf(recorded).slice(-MOST_CALLS_BACK).toReversed()) {
    const { type, value } = call.results[call.index] ?? {};
    if (!call.isBare || type !== 'return' || value !== undefined) continue;
    const frame = userOfResult(call);
    const which = call.results.length > 1 ? ` for call ${formatCount(call.index + 1)}` : '';
    if (frame)
      return [
        `The mock ${nameOf(call)} had no result set${which}, and gave undefined to ${placeOf(frame, recorded)}.`,
      ];
  }
  return [];
}

export function ofOtherMocks(recorded: Recorded): string[] {
  return [...ofBareMock(recorded), ...ofSwallowedError(recorded)];
}
