import type * as Vitest from 'vitest';
import { IN_NODE } from '../../on-demand.js';
import { varsPart } from '../../parts/vars-part.js';
import { originOf } from './call-origins.js';
import { assertionMethods, flagsOf, isMock, isWrappable, type Method, runningTry } from './internals.js';
import { isLarge } from './is-large.js';
import { CALL_DIFFERS, sparingLargeDiffs } from './mock-stand-in.js';
import { type Attempt, noteOf } from './notes.js';
import type { Recording } from './recording.js';
import { settingsOf } from './rewriter.js';

/** Wraps the matcher of this name in place, once, and gives the wrapper. Undefined if it must be left alone. */
export type Wrap = (name: string) => Method | undefined;

// Taken before any test can spy on it.
const { apply: callWith } = Reflect;

type Call = Omit<Attempt, 'mock' | 'during'>;

/** The built-in gives the verdict and throws its own error. The wrapper only notes what it was given. */
export function matcherWrapper(vitest: typeof Vitest, recording: Recording): Wrap {
  const methods = assertionMethods(vitest.chai);
  const wrappers = new WeakSet<object>();

  function noteFailure(error: object, call: Call): void {
    const note = noteOf(error);
    // Some matchers call others, and the innermost has the say.
    if (note.attempt || note.evaluation) return;
    const { received, flags } = call;
    const { calls, results, settledResults } = isMock(received) ? received.mock : ({} as never);
    note.attempt = {
      ...call,
      flags: { ...flags },
      during: runningTry(),
      mock: calls && { calls, results, settledResults, count: calls.length, originOf },
    };
    note.evaluation = flags.evaluation;
    if (IN_NODE && settingsOf(vitest).showLocals) note.locals = varsPart().testLocals();
    recording.watch(error);
  }

  function wrapperOf(name: string, builtIn: Method): Method {
    const standInFor = /^(?:to)?throw/i.test(name)
      ? observed
      : CALL_DIFFERS.has(name)
        ? sparingMock
        : undefined;
    function apply(_builtIn: Method, assertion: object, args: unknown[]): unknown {
      const flags = flagsOf(assertion);
      const { object: received, lockSsfi } = flags;
      const call: Call = { name, received, args, flags, builtIn };
      const standIn = standInFor?.(call);
      if (standIn) flags.object = standIn;
      // Chai cuts the stack at this function, so that it starts in the test as it does without the wrapper.
      if (!lockSsfi) flags.ssfi = apply;
      flags.lockSsfi = true;
      const { noteSoftFailure } = recording;
      if (flags.soft) {
        recording.watchCustomMatchers();
        recording.noteSoftFailure = (error) => noteFailure(error, call);
      }
      let result: unknown;
      try {
        return (result = callWith(builtIn, assertion, args));
      } catch (error) {
        try {
          if (standIn && (error as { actual?: unknown }).actual === standIn)
            Reflect.set(error as object, 'actual', received);
          noteFailure(error as object, call);
        } catch {
          // Not an object, or one that cannot be looked at. It is thrown all the same.
        }
        throw error;
      } finally {
        recording.noteSoftFailure = noteSoftFailure;
        // Chai chains on a copy of the flags.
        for (const held of [flags, flagsOf(result)]) {
          held.lockSsfi = lockSsfi;
          if (standIn && held.object === standIn) held.object = received;
        }
      }
    }
    // A proxy, so that Chai still refuses a mistake such as `expect(x).to.equal.null`.
    return new Proxy(builtIn, { apply });
  }

  return (name) => {
    const method = Object.getOwnPropertyDescriptor(methods, name)?.value as Method | undefined;
    if (typeof method !== 'function' || !isWrappable(name, method)) return undefined;
    if (wrappers.has(method)) return method;
    const wrapper = wrapperOf(name, method);
    wrappers.add(wrapper);
    return (methods[name] = wrapper);
  };
}

/** The function as `toThrow` will call it, with its outcome kept: it must not be called again. */
function observed(call: Call): unknown {
  if (typeof call.received !== 'function' || call.flags.promise === 'rejects') return undefined;
  return new Proxy(call.received, {
    apply(target, self, args): unknown {
      try {
        return (call.outcome = { type: 'return', value: callWith(target, self, args) }).value;
      } catch (value) {
        call.outcome = { type: 'throw', value };
        throw value;
      }
    },
  });
}

function sparingMock({ received, args }: Call): unknown {
  return isMock(received) ? sparingLargeDiffs(received, (list) => isLarge([list, args])) : undefined;
}
