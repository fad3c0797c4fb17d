import type { Debugger } from 'node:inspector';
import { closureVariables } from './closure.js';
import { originOf, whilePaused } from './debugger.js';
import { frameFinder } from './enclosing-frames.js';
import { openFrame, readBinding } from './frame.js';
import { serveRealm } from './handles.js';
import { findValue, foreignNames, namedBindings, type Variable, variable } from './variables.js';

function callerVariables(stack: Debugger.CallFrame[], entryName: string): Variable[] {
  const entry = stack.findIndex(({ functionName }) => functionName === entryName);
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

/** The variables that the closure `fn` holds, or else those of whoever called the entry function. */
export function liveVariables(
  fn: CallableFunction | NewableFunction | undefined,
  entry: { name: string; global: object },
): Variable[] {
  serveRealm(entry.global);
  return fn ? closureVariables(fn) : whilePaused((stack) => callerVariables(stack, entry.name));
}
