import type * as Vitest from 'vitest';
import { assertionMethods, type Method, matcherNames } from './internals.js';
import { installOperandHooks } from './operand-hooks.js';
import { explainOutgoingErrors } from './outgoing.js';
import { watchRecording } from './recording.js';
import { rewriter } from './rewriter.js';
import { matcherWrapper } from './wrap-matcher.js';

interface Installation {
  wrappers: Record<string, Method | undefined>;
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
export function install(vitest: typeof Vitest): Installation['wrappers'] {
  const methods = assertionMethods(vitest.chai);
  if (!methods[INSTALLATION]) Object.defineProperty(methods, INSTALLATION, { value: create(vitest) });
  const { wrappers, connect } = methods[INSTALLATION] as Installation;
  connect();
  return wrappers;
}

function create(vitest: typeof Vitest): Installation {
  const rewrite = rewriter(vitest);
  const recording = watchRecording(vitest, rewrite);
  const wrap = matcherWrapper(vitest, recording);
  const names = [...matcherNames(), ...CHAI_COMPARISONS];
  return {
    wrappers: Object.fromEntries(names.map((name) => [name, wrap(name)])),
    connect(): void {
      installOperandHooks(recording, wrap);
      explainOutgoingErrors(rewrite);
    },
  };
}
