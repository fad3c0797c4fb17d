// A worker waits while its test file is transformed, and the main process is idle while a worker starts.
// So the run's later test files are transformed in those gaps, and Vite has them ready when they are asked for.
import { readFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import type { TestProject } from 'vitest/node';
import { cachesModulesOnDisk, filesOfRun } from './internals.js';

/** Such a file runs in an environment of its own. */
const NAMES_ENVIRONMENT = /@(?:vitest|jest)-environment\s/;
const PAUSE_MS = 10;
/** The share of a pause that the main process may have spent on the workers, and still count as idle. */
const MOST_BUSY = 0.3;

const begun = new WeakSet<TestProject>();

export async function untilIdle(): Promise<void> {
  for (;;) {
    const before = performance.eventLoopUtilization();
    await pause(PAUSE_MS, undefined, { ref: false });
    if (performance.eventLoopUtilization(before).utilization <= MOST_BUSY) return;
  }
}

/** `first` is a test file that a worker has asked for, which shows that the global setup has run. */
export function transformAhead(project: TestProject, first: { code: string; environment: unknown }): void {
  const { vitest, vite, config } = project;
  const environment = Object.values(vite.environments).find((each) => each === first.environment);
  if (!environment || begun.has(project) || NAMES_ENVIRONMENT.test(first.code)) return;
  begun.add(project);
  // A shard runs only some of the run's files, and a browser asks for them under other names.
  if (vitest.config.shard || config.browser.enabled || cachesModulesOnDisk(project)) return;

  let isOpen = true;
  vitest.onClose(() => void (isOpen = false));
  const transformAll = async (): Promise<void> => {
    for (const file of filesOfRun(vitest).filter((each) => project.matchesTestGlob(each))) {
      await untilIdle();
      if (!isOpen) return;
      try {
        const code = await readFile(file, 'utf8');
        // What a glob finds may be written by a test that has not run yet.
        const mustWait = NAMES_ENVIRONMENT.test(code) || code.includes('import.meta.glob');
        if (!mustWait) await environment.transformRequest(file);
      } catch {
        // Vite keeps no failed result, so the worker that asks for the file gets this error itself.
      }
    }
  };
  void transformAll();
}
