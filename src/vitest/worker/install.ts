import type * as Vitest from 'vitest';
import { IN_NODE } from '../../on-demand.js';
import { assertionMethods, builtInMatcherNames } from './internals.js';
import { installOperandHooks } from './operand-hooks.js';
import { explainOutgoingErrors } from './outgoing.js';
import { watchRecording } from './recording.js';
import { rewriter } from './rewriter.js';
import { explainUnhandledInBrowser } from './unhandled-in-browser.js';
import { matcherWrapper, type Wrap } from './wrap-matcher.js';

interface Installation {
  wrapperOf: Wrap;
  /** Without isolation one Chai serves many test files, and each may have a connection of its own. */
  connect: () => void;
}

const INSTALLATION = Symbol.for('vitest-explain.installation');

/** Chai's own comparisons. `deep.equal` and `assert.deepEqual` go through `eql`. */
const CHAI_COMPARISONS = ['equal', 'equals', 'eq', 'eql', 'eqls'];

/**
 * Has failures noted when they are thrown, and explained when Vitest records them. Gives the wrappers
 * of the built-in matchers. A second call, also from another copy of this package, wraps nothing again.
 */
export function install(vitest: typeof Vitest): Wrap {
  const methods = assertionMethods(vitest.chai);
  if (!methods[INSTALLATION]) Object.defineProperty(methods, INSTALLATION, { value: create(vitest) });
  const { wrapperOf, connect } = methods[INSTALLATION] as Installation;
  connect();
  return wrapperOf;
}

function create(vitest: typeof Vitest): Installation {
  const rewrite = rewriter(vitest);
  const recording = watchRecording(vitest, rewrite);
  if (!IN_NODE) explainUnhandledInBrowser(vitest, rewrite);
  const wrap = matcherWrapper(vitest, recording);
  const wrappers = new Map(
    [...builtInMatcherNames(vitest), ...CHAI_COMPARISONS].map((name) => [name, wrap(name)]),
  );
  return {
    // The user may have put a matcher of their own in a built-in's place.
    wrapperOf: (name) => wrappers.get(name) ?? wrap(name),
    connect(): void {
      installOperandHooks(vitest, recording, wrap);
      explainOutgoingErrors(rewrite);
    },
  };
}
