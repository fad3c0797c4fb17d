import type * as Vitest from 'vitest';
import { isProxy } from '../../explain/values/node-util.js';
import { tagOf } from '../../text/tag.js';
import { OPERAND_HOOKS, type OperandHooks, type Site, type Table, type Told } from '../operand-sites.js';
import { keepOriginsOf, traceOf } from './call-origins.js';
import { flagsOf, isMock, runningTry } from './internals.js';
import { type Evaluation, noteOf } from './notes.js';
import { restoreQuotedSource } from './quoted-source.js';
import type { Recording } from './recording.js';
import { progressWatcher } from './waiting.js';
import type { Wrap } from './wrap-matcher.js';

// Taken before any test can stub them.
const { atob } = globalThis;
const { parse } = JSON;
let decoded: { from: string; table: Table } | undefined;

function tableOf({ table }: Told): Table {
  if (decoded?.from !== table) decoded = { from: table, table: parse(atob(table)) as Table };
  return decoded.table;
}

function evaluationOf(told: Told): Evaluation {
  return { site: tableOf(told).sites[told.index as number] as Site, values: told.values, roots: told.roots };
}

/** Gives transformed test files somewhere to hand their values. */
export function installOperandHooks(vitest: typeof Vitest, recording: Recording, wrap: Wrap): void {
  const hooks: OperandHooks = {
    thrown(thrown, told) {
      // Nothing else is looked at: that could run a proxy's traps, or touch the class of a plain object.
      if (isProxy(thrown) || tagOf(thrown) !== 'Error') return;
      const error = thrown as Error;
      const evaluation = evaluationOf(told);
      restoreQuotedSource(error, evaluation);
      const note = noteOf(error);
      // An assertion in a callback of this one has already claimed its own error.
      note.evaluation ??= evaluation;
      note.trace ??= traceOf(runningTry());
      recording.watch(error);
    },
    begun(assertion, told) {
      const { site } = (flagsOf(assertion).evaluation = evaluationOf(told));
      // Another package's matcher is wrapped only here, where nothing else would tell us of its failure.
      wrap(site.matcher);
    },
    mocked(mock, told) {
      // `vi.mocked` gives back whatever it gets, such as a module.
      if (typeof mock === 'function' && !isProxy(mock) && isMock(mock))
        keepOriginsOf(mock, told.index as string);
    },
    waits: progressWatcher(vitest, recording, (told) => tableOf(told).waits[told.index as number]),
  };
  Object.defineProperty(globalThis, OPERAND_HOOKS, { value: hooks, configurable: true });
}
