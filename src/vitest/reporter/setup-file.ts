import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Vitest } from 'vitest/node';
import { builtFile } from '../../on-demand.js';

const SETUP_FILE = fileURLToPath(builtFile('vitest/setup.js')).replaceAll('\\', '/');

function isSetupFile(file: string): boolean {
  try {
    return realpathSync(file) === realpathSync(SETUP_FILE);
  } catch {
    // A setup file that does not exist is Vitest's to report.
    return false;
  }
}

/** First in the list, so that the user's own setup files can rely on the matchers. */
export function addSetupFile(vitest: Vitest): void {
  for (const { config } of vitest.projects) {
    if (!config.setupFiles.some(isSetupFile)) config.setupFiles = [SETUP_FILE, ...config.setupFiles];
  }
}
