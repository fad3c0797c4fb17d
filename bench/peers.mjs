// Where the benchmarks find the built package, its peers and the source that they all read.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchProject } from './scratch-project.mjs';

/** The path of something that must have been built or installed first. */
export function installed(path) {
  const full = fileURLToPath(new URL(path, import.meta.url));
  if (existsSync(full)) return full;
  throw new Error(`${full} is missing. Run "npm run build" and "npm ci --prefix bench".`);
}

/** A scratch project that holds effect's `src`. Inside node_modules, the linters would skip it. */
export function effectProject() {
  const { root } = scratchProject({});
  cpSync(installed('node_modules/effect/src'), join(root, 'src'), { recursive: true });
  return { cwd: root, cli: join(root, 'node_modules/vitest-explain/dist/cli/main.js') };
}
