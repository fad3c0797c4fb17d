import type { Debugger } from 'node:inspector';
import { builtFile } from '../../on-demand.js';
import { originOf, pathOf, whilePaused } from './debugger.js';
import { type Frame, isLocal, openFrame, readBinding } from './frame.js';
import { isUsedIn, namedBindings, type Variable, variable } from './variables.js';
import { isTopLevel } from './written-names.js';

/** Deep recursion is cut to its innermost calls and the test itself. */
const MOST_FRAMES = 10;

function isUserCode({ location }: Debugger.CallFrame): boolean {
  const path = pathOf(originOf(location.scriptId).url);
  // A linked package is not under node_modules.
  const thisPackage = pathOf(builtFile('').href);
  return /^(?:\/|[a-z]:\/)/i.test(path) && !path.includes('/node_modules/') && !path.startsWith(thisPackage);
}

function ownVariables(frame: Frame): Variable[] {
  return [...namedBindings(frame)]
    .filter(([, binding]) => isLocal(binding, frame))
    .flatMap(([name, binding]) => variable(name, readBinding(binding, frame)));
}

/** Those that it takes from enclosing functions, such as a `describe` or a test that has left the stack. */
function capturedVariables(frame: Frame): Variable[] {
  const { routine } = frame.scope;
  return [...namedBindings(frame)]
    .filter(
      ([, binding]) =>
        routine && !isLocal(binding, frame) && !isTopLevel(binding.scope) && isUsedIn(routine.scope, binding),
    )
    .flatMap(([name, binding]) => variable(name, readBinding(binding, frame)));
}

function userVariables(stack: Debugger.CallFrame[]): Variable[] | undefined {
  const calls = stack.filter(isUserCode);
  if (calls.length === 0) return undefined;
  const frames = calls
    .filter((_, index) => index < MOST_FRAMES - 1 || index === calls.length - 1)
    .map(openFrame);

  const own = frames.map(ownVariables);
  const byName = new Map<string, Variable>();
  const add = (found: Variable): void => void (byName.has(found.name) || byName.set(found.name, found));
  own.slice(0, -1).flat().forEach(add);
  // The outermost function is the test. A helper's namesake must not pass for its variable.
  for (const { name, value } of own.at(-1) ?? []) {
    const inner = byName.get(name);
    add({ name: inner && !Object.is(inner.value, value) ? `${name} (outer)` : name, value });
  }
  frames.flatMap(capturedVariables).forEach(add);
  return [...byName.values()];
}

/**
 * The locals of the user's functions on the stack, innermost first. No getter is run.
 * Undefined if no such function is on the stack, or they cannot be read.
 */
export function testLocals(): Variable[] | undefined {
  try {
    return whilePaused(userVariables);
  } catch {
    // Locals are an extra. Nothing may replace the failure that they would have gone with.
    return undefined;
  }
}
