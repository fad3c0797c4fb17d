import { varsPart } from '../parts/vars-part.js';
import type { Target } from '../source/target.js';
import type { PlannedCheck } from '../vars/unused/planned-checks.js';
import type { UnusedVarsOptions } from '../vars/unused/types.js';
import { projectRoot, runningVitest } from './worker/internals.js';

const vitest = await runningVitest();

/** Declares the tests. A failure points at the line that called `caller`. */
function declareTests(caller: typeof varsOk | typeof allVarsOk, plan: () => PlannedCheck[]): void {
  if (!vitest)
    throw new Error(
      `${caller.name} declares tests, so it needs a running Vitest. In a script, use testVars or findUnusedVars.`,
    );
  const site = { stack: '' };
  Error.captureStackTrace(site, caller);
  for (const { title, run } of plan()) {
    vitest.test(title, { skip: !run }, ({ expect }) => {
      const failure = run?.();
      if (failure !== undefined) {
        const error = Object.assign(new Error(failure), { name: 'AssertionError' });
        error.stack = `${error.name}: ${failure}${site.stack.slice(site.stack.indexOf('\n'))}`;
        throw error;
      }
      // Counts as an assertion, for projects that set `expect.requireAssertions`.
      expect(failure).toBeUndefined();
    });
  }
}

/** Declares one test, which fails if the file has unused variables or cannot be checked. */
export function varsOk(file: Target, options?: UnusedVarsOptions): void {
  declareTests(varsOk, () => varsPart().planTarget(file, options));
}

/**
 * Declares a test for each source file of the project: those of tsconfig.json,
 * else package.json's `files`, else src and lib.
 */
export function allVarsOk(options?: UnusedVarsOptions): void {
  declareTests(allVarsOk, () => varsPart().planProject(projectRoot(), options));
}
