import {
  OPERAND_HOOKS,
  type OperandHooks,
  type Part,
  type Roots,
  type Site,
  VALUES,
} from '../operand-sites.js';
import { flagsOf } from './internals.js';
import { noteOf } from './notes.js';
import type { Recording } from './recording.js';
import type { Wrap } from './wrap-matcher.js';

/** Gives transformed test files somewhere to hand their values. */
export function installOperandHooks(recording: Recording, wrap: Wrap): void {
  const hooks: OperandHooks = {
    thrown(error, site, values, roots) {
      if (typeof error !== 'object' || error === null) return;
      restoreText(error, site, roots);
      // An assertion in a callback of this one has already claimed its own error.
      noteOf(error).evaluation ??= { site, values };
      if (isWorthWatching(error)) recording.watch(error);
    },
    begun(assertion, site, values) {
      flagsOf(assertion).evaluation = { site, values };
      // Another package's matcher is wrapped only here, where nothing else would tell us of its failure.
      wrap(site.matcher);
    },
  };
  Object.defineProperty(globalThis, Symbol.for(OPERAND_HOOKS), { value: hooks, configurable: true });
}

/** A failed read, or a snapshot. The classes of the other failures are watched already, and no further one is touched. */
function isWorthWatching(error: object): boolean {
  return Object.getPrototypeOf(error) === TypeError.prototype || Object.hasOwn(error, 'diffOptions');
}

const PLACE = new RegExp(`${VALUES}\\[(\\d+)\\]( ?= ?)?`, 'g');

function printed(part: Part | undefined, roots: Roots): string | undefined {
  const { root, rest } = part?.printedAs ?? {};
  if (root === undefined) return rest;
  const renamed = String(roots[root]).replace(/^.*?=>\s*|\(\)$/g, '');
  return `${renamed.replace(/^\(0, ?/, '(0 , ')}${rest}`;
}

/** V8 and node:assert quote the source in their messages, and must not quote what the transform added. */
function restoreText(error: object, { parts }: Site, roots: Roots): void {
  const message: unknown = Object.getOwnPropertyDescriptor(error, 'message')?.value;
  if (typeof message !== 'string' || !message.includes(VALUES)) return;
  const restored = message.replace(PLACE, (place, index: string, assigns?: string) =>
    assigns ? '' : (printed(parts[Number(index)], roots) ?? place),
  );
  Reflect.set(
    error,
    'stack',
    (error as Error).stack?.replace(message, () => restored),
  );
  Reflect.set(error, 'message', restored);
}
