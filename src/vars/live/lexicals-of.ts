import type { Debugger } from 'node:inspector';
import { closureVariables } from './closure.js';
import { originOf, whilePaused } from './debugger.js';
import { frameFinder } from './enclosing-frames.js';
import { openFrame, readBinding } from './frame.js';
import { findValue, foreignNames, namedBindings, type Variable, variable } from './variables.js';

function callerVariables(stack: Debugger.CallFrame[]): Variable[] {
  const entry = stack.findIndex(({ functionName }) => functionName === lexicalsOf.name);
  const [call, ...callers] = stack.slice(entry + 1);
  if (!call || originOf(call.location.scriptId).url.startsWith('node:')) return [];

  const frame = openFrame(call);
  const frameOf = frameFinder(frame, callers);
  return [
    ...[...namedBindings(frame)].flatMap(([name, binding]) =>
      variable(name, readBinding(binding, frameOf(binding))),
    ),
    ...foreignNames(frame, frame.chain).flatMap((name) => variable(name, findValue(name, frame.chain))),
  ];
}

/**
 * The variables that the caller can see, or those that the closure `fn` holds, with their current values.
 * The innermost of two namesakes wins. A variable whose value V8 has not kept is left out.
 * @throws Error where node:inspector is not available.
 */
export function lexicalsOf(...args: [] | [fn: CallableFunction | NewableFunction]): Record<string, unknown> {
  const [fn] = args;
  if (args.length > 0 && typeof fn !== 'function') {
    const given = fn === null || fn === undefined ? String(fn) : `a value of type ${typeof fn}`;
    throw new TypeError(
      `lexicalsOf was given ${given}. Pass a function, or nothing for the caller's variables.`,
    );
  }
  const variables = fn ? closureVariables(fn) : whilePaused(callerVariables);
  return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
}
