import { isProxy } from '../../explain/values/node-util.js';
import { tagOf } from '../../text/tag.js';
import { OPERAND_HOOKS, type OperandHooks, type Site, type Told } from '../operand-sites.js';
import { flagsOf } from './internals.js';
import { type Evaluation, noteOf } from './notes.js';
import { restoreQuotedSource } from './quoted-source.js';
import type { Recording } from './recording.js';
import type { Wrap } from './wrap-matcher.js';

// Taken before any test can stub them.
const { atob } = globalThis;
const { parse } = JSON;
let decoded: { from: string; sites: Site[] } | undefined;

function evaluationOf({ sites, index, values, roots }: Told): Evaluation {
  if (decoded?.from !== sites) decoded = { from: sites, sites: parse(atob(sites)) as Site[] };
  return { site: decoded.sites[index] as Site, values, roots };
}

/** Gives transformed test files somewhere to hand their values. */
export function installOperandHooks(recording: Recording, wrap: Wrap): void {
  const hooks: OperandHooks = {
    thrown(thrown, told) {
      // Nothing else is looked at: that could run a proxy's traps, or touch the class of a plain object.
      if (isProxy(thrown) || tagOf(thrown) !== 'Error') return;
      const error = thrown as Error;
      const evaluation = evaluationOf(told);
      restoreQuotedSource(error, evaluation);
      // An assertion in a callback of this one has already claimed its own error.
      noteOf(error).evaluation ??= evaluation;
      recording.watch(error);
    },
    begun(assertion, told) {
      const { site } = (flagsOf(assertion).evaluation = evaluationOf(told));
      // Another package's matcher is wrapped only here, where nothing else would tell us of its failure.
      wrap(site.matcher);
    },
  };
  Object.defineProperty(globalThis, Symbol.for(OPERAND_HOOKS), { value: hooks, configurable: true });
}
