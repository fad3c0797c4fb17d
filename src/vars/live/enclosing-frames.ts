// A variable that no inner function uses lives only in its own frame. That frame may still be on the
// stack, but it must be the very call that made the inner function, and not a later call of the same code.
import type { Debugger } from 'node:inspector';
import type { Binding, Routine } from '../../source/scope/model.js';
import { type Frame, isLocal, meansHere, openFrame } from './frame.js';
import { positionOf } from './script.js';
import { isTopLevel } from './written-names.js';

/** As in `items.forEach(() => {})` and `(() => {})()`, with the caller stopped at that call. */
function isCalledWhereWritten({ node }: Routine, { script: { text }, offset }: Frame): boolean {
  return offset < node.start
    ? /^[\w$]*\s*\(\s*$/.test(text.slice(offset, node.start))
    : offset >= node.end && /^\s*\)\s*$/.test(text.slice(node.end, offset));
}

/** A function whose name is only ever called cannot have reached another call of its parent. */
function isOnlyCalled({ node }: Routine, { script }: Frame): boolean {
  const named = script.model.bindings.find(({ declarations: [{ node: declared }], scope }) => {
    if (scope.kind === 'function-name') return false;
    return declared === node || (declared.type === 'VariableDeclarator' && declared.init === node);
  });
  return named !== undefined && !named.exported && named.uses.every(({ access }) => access === 'call');
}

function madeTheCallee(caller: Frame, { scope: { routine } }: Frame): boolean {
  if (!routine || routine.scope.parent?.routine !== caller.scope.routine) return false;
  return isCalledWhereWritten(routine, caller) || isOnlyCalled(routine, caller);
}

/** Gives the frame to read a binding from: the one that owns it if that is certain, or else `innermost`. */
export function frameFinder(innermost: Frame, callers: Debugger.CallFrame[]): (binding: Binding) => Frame {
  const isSameScript = ({ location }: Debugger.CallFrame): boolean =>
    location.scriptId === innermost.scriptId;

  const owners = [innermost];
  for (const call of callers) {
    const caller = isSameScript(call) ? openFrame(call) : undefined;
    if (!caller || !madeTheCallee(caller, owners.at(-1) ?? innermost)) break;
    owners.push(caller);
  }

  // The top level runs once, so its frame is the right one for the variables of the file.
  const outermost = callers.findLast(isSameScript);
  const top =
    outermost && isTopLevel(positionOf(outermost.location).scope) ? openFrame(outermost) : undefined;

  return (binding) => {
    const frames = top && binding.scope.kind === 'file' ? [...owners, top] : owners;
    return frames.find((frame) => isLocal(binding, frame) && meansHere(binding, frame)) ?? innermost;
  };
}
