import { OPERAND_HOOKS, type OperandHooks } from '../operand-sites.js';
import { flagsOf } from './internals.js';
import { noteOf } from './notes.js';
import { restoreQuotedSource } from './quoted-source.js';
import type { Recording } from './recording.js';
import type { Wrap } from './wrap-matcher.js';

/** Gives transformed test files somewhere to hand their values. */
export function installOperandHooks(recording: Recording, wrap: Wrap): void {
  const hooks: OperandHooks = {
    thrown(error, site, values, roots) {
      if (typeof error !== 'object' || error === null) return;
      restoreQuotedSource(error, site, roots);
      // An assertion in a callback of this one has already claimed its own error.
      noteOf(error).evaluation ??= { site, values };
      recording.watch(error);
    },
    begun(assertion, site, values) {
      flagsOf(assertion).evaluation = { site, values };
      // Another package's matcher is wrapped only here, where nothing else would tell us of its failure.
      wrap(site.matcher);
    },
  };
  Object.defineProperty(globalThis, Symbol.for(OPERAND_HOOKS), { value: hooks, configurable: true });
}
