import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    workspace: string;
  }
}

/**
 * Makes a folder whose node_modules holds a copy of the built package. Scratch projects inside it
 * import the package by name, and Vitest leaves it untransformed, as after a real install.
 */
export default function installPackage(project: TestProject) {
  const { root } = project.config;
  const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'vitest-explain-')));
  const modules = join(workspace, 'node_modules');
  mkdirSync(modules);
  for (const name of readdirSync(join(root, 'node_modules'))) {
    if (!name.startsWith('.')) symlinkSync(join(root, 'node_modules', name), join(modules, name), 'junction');
  }
  for (const part of ['package.json', 'dist']) {
    cpSync(join(root, part), join(modules, 'vitest-explain', part), { recursive: true });
  }
  project.provide('workspace', workspace);
  return () => rmSync(workspace, { recursive: true, force: true });
}
