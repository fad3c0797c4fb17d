import type * as Vitest from 'vitest';
import { selectProject, selectTarget, targetName } from '../source/files/inputs.js';
import type { Selection } from '../source/files/inputs.js';
import type { Target } from '../source/target.js';
import { escapeControls } from '../text/escape.js';
import { warnOfSkipped } from '../vars/incomplete.js';
import { check, exitCodeOf } from '../vars/unused/check.js';
import { renderFailure } from '../vars/unused/render.js';
import { settingsFrom } from '../vars/unused/settings.js';
import type { Settings } from '../vars/unused/settings.js';
import type { UnusedVarsOptions } from '../vars/unused/types.js';

// A plain script shares this entry point, and should neither wait for Vitest to load nor need it.
const vitest = '__vitest_worker__' in globalThis ? await import('vitest') : undefined;

function runningVitest(caller: string): typeof Vitest {
  if (vitest) return vitest;
  throw new Error(
    `${caller} declares tests, so it needs a running Vitest. In a script, use testVars or findUnusedVars.`,
  );
}

function titleFor(name: string): string {
  return escapeControls(`${name} has no unused variables`);
}

/** Declares the test. Its failure points at the line that asked for it. */
function declarer(
  caller: typeof varsOk | typeof allVarsOk,
  settings: Settings,
): (name: string, select: () => Selection) => void {
  const { test } = runningVitest(caller.name);
  const site = { stack: '' };
  Error.captureStackTrace(site, caller);
  return (name, select) =>
    test(titleFor(name), ({ expect }) => {
      const report = check(select(), settings);
      const exitCode = exitCodeOf(report);
      // Counts as an assertion, for projects that set `expect.requireAssertions`.
      if (exitCode === 0) {
        warnOfSkipped(report.skipped);
        return expect(report.checked).toBeGreaterThan(0);
      }
      const error = new Error(renderFailure(report));
      error.name = 'AssertionError';
      error.stack = `${error.name}: ${error.message}${site.stack.slice(site.stack.indexOf('\n'))}`;
      throw error;
    });
}

/** Declares one test, which fails if the file has unused variables or cannot be checked. */
export function varsOk(file: Target, options?: UnusedVarsOptions): void {
  declarer(varsOk, settingsFrom(options))(targetName(file), () => selectTarget(file));
}

/**
 * Declares a test for each source file of the project: those of tsconfig.json,
 * else package.json's `files`, else src and lib.
 */
export function allVarsOk(options?: UnusedVarsOptions): void {
  const declare = declarer(allVarsOk, settingsFrom(options));
  const { inputs, problems, skipped } = selectProject();
  for (const input of inputs) declare(input.file, () => ({ inputs: [input], problems: [], skipped: [] }));
  if (problems.length > 0) declare('the project', () => ({ inputs: [], problems, skipped: [] }));
  for (const { file } of skipped) runningVitest(allVarsOk.name).test.skip(titleFor(file));
}
