import type * as Vitest from 'vitest';
import { CALL_DIFFERS, CHAI_COMPARISONS, type ComparisonName, COMPARISONS } from './comparisons.js';
import type { Failure } from './failure/failure.js';
import {
  type Assertion,
  assertionMethods,
  failSoftly,
  flagsOf,
  isAssertionError,
  isMock,
  type Method,
  withoutCallDiffs,
} from './internals.js';
import { explainFailure } from './on-failure.js';
import { secondLook } from './second-look.js';

type Installed = Partial<Record<ComparisonName, Method>>;

const INSTALLED = Symbol.for('vitest-explain.matchers');

/**
 * Wraps each built-in comparison so that its failure is explained, and gives the wrappers.
 * A second call, also from another copy of this package, changes nothing.
 */
export function installExplanations(vitest: typeof Vitest): Installed {
  const methods = assertionMethods(vitest.chai);
  if (methods[INSTALLED]) return methods[INSTALLED] as Installed;

  const installed: Installed = {};
  const toSatisfy = methods.toSatisfy as Method;
  for (const name of [...COMPARISONS, ...CHAI_COMPARISONS]) {
    const builtIn = methods[name] as Method | undefined;
    if (typeof builtIn !== 'function') continue;
    const explained = explaining(vitest, name, builtIn);
    const isChai = CHAI_COMPARISONS.some((other) => other === name);
    methods[name] = installed[name] = isChai ? explained : softening(explained, toSatisfy);
  }
  Object.defineProperty(methods, INSTALLED, { value: installed });
  return installed;
}

/** The built-in gives the verdict. Only its error is touched, and only once it has been thrown. */
function explaining(vitest: typeof Vitest, name: ComparisonName, builtIn: Method): Method {
  const judge = CALL_DIFFERS.has(name) ? sparingCallDiffs(builtIn) : builtIn;
  return function (this: Assertion, ...args) {
    const received = flagsOf(this).object;
    try {
      return judge.apply(this, args);
    } catch (error) {
      const failure: Failure = { vitest, assertion: this, name, received, args, error, builtIn };
      const passed = secondLook(failure);
      if (passed) return passed;
      throw explainFailure(failure);
    }
  };
}

/** Shows a mock matcher a stand-in for the mock. Anything but a plain verdict is checked on the real one. */
function sparingCallDiffs(builtIn: Method): Method {
  return function (this: Assertion, ...args) {
    const flags = flagsOf(this);
    const mock = flags.object;
    if (flags.negate || !isMock(mock)) return builtIn.apply(this, args);
    try {
      flags.object = withoutCallDiffs(mock);
      const result = builtIn.apply(this, args);
      // Chai chains on a copy of the flags.
      flags.object = flagsOf(result).object = mock;
      return result;
    } catch (error) {
      flags.object = mock;
      if (isAssertionError(error)) throw error;
      return builtIn.apply(this, args);
    }
  };
}

/** Under `expect.soft` the built-in would record its error itself, so it is run as a hard assertion first. */
function softening(explained: Method, toSatisfy: Method): Method {
  return function (this: Assertion, ...args) {
    const flags = flagsOf(this);
    if (!flags.soft || !flags['vitest-test']) return explained.apply(this, args);
    flags.soft = false;
    let result: unknown;
    try {
      result = explained.apply(this, args);
    } catch (error) {
      flags.soft = true;
      return failSoftly(this, toSatisfy, error);
    }
    flags.soft = flagsOf(result).soft = true;
    return result;
  };
}
