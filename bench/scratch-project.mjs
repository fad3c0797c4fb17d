// Scratch projects with the built package in their node_modules, where Vitest leaves it untransformed.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runProcess } from './measure.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function scratchProject(files) {
  const root = mkdtempSync(join(tmpdir(), 'vitest-explain-bench-'));
  process.on('exit', () => rmSync(root, { recursive: true, force: true }));
  const modules = join(root, 'node_modules');
  mkdirSync(modules);
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction');
  }
  for (const part of ['package.json', 'dist'])
    cpSync(join(ROOT, part), join(modules, 'vitest-explain', part), { recursive: true });
  for (const [name, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    writeFileSync(join(root, name), text);

  const vitest = (args, { env, ...options } = {}) =>
    runProcess(process.execPath, [join(modules, 'vitest/vitest.mjs'), 'run', ...args], {
      cwd: root,
      env: { PATH: process.env.PATH, NO_COLOR: '1', ...env },
      exitCodes: [0, 1],
      ...options,
    });
  return { root, vitest };
}
