// Where the benchmarks find the built package, its peers and the source that they all read.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of something that must have been built or installed first. */
export function installed(path) {
  const full = fileURLToPath(new URL(path, import.meta.url));
  if (existsSync(full)) return full;
  throw new Error(`${full} is missing. Run "npm run build" and "npm ci --prefix bench".`);
}

export const cli = installed('../dist/cli/main.js');

/** A scratch project that holds effect's `src`. Inside node_modules, the linters would skip it. */
export function effectProject() {
  const root = mkdtempSync(join(tmpdir(), 'vitest-explain-bench-'));
  process.on('exit', () => rmSync(root, { recursive: true, force: true }));
  cpSync(installed('node_modules/effect/src'), join(root, 'src'), { recursive: true });
  return root;
}
