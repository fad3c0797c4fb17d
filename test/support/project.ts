import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';

type Files = Record<string, string | Uint8Array>;
type Env = Record<string, string | undefined>;
export type Run = { status: number | null; stdout: string; stderr: string; output: string };

export const fixture = (path: string) => fileURLToPath(new URL(`../../fixtures/${path}`, import.meta.url));

/** A child gets only these, so that the outer run's colour, CI and Vitest variables cannot reach it. */
export function childEnv(env: Env = {}): Env {
  const { PATH, HOME, TMPDIR, SystemRoot } = process.env;
  return { PATH, HOME, TMPDIR, SystemRoot, NO_COLOR: '1', ...env };
}

export function run(command: string, args: string[], options: { cwd: string; env?: Env }): Promise<Run> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd: options.cwd,
      env: childEnv(options.env),
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const text = { stdout: '', stderr: '', output: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (chunk) => {
        text[stream] += chunk;
        text.output += chunk;
      });
    }
    child.on('error', reject).on('close', (status) => resolve({ status, ...text }));
  });
}

/** A scratch project with the built package installed: a copy of a fixture folder, or the given files. */
export function createProject(from: string | Files = {}) {
  const modules = join(inject('workspace'), 'node_modules');
  const root = mkdtempSync(join(inject('workspace'), 'project-'));
  const node = (args: string[], env?: Env) => run(process.execPath, args, { cwd: root, env });
  const write = (files: Files) => {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), content);
    }
  };

  write({ 'package.json': '{ "type": "module" }' });
  if (typeof from === 'string') cpSync(fixture(from), root, { recursive: true });
  else write(from);

  const vitestPath = join(modules, 'vitest/vitest.mjs');
  const cliPath = join(modules, 'vitest-explain/dist/cli/main.js');
  return {
    root,
    vitestPath,
    cliPath,
    write,
    node,
    read: (name: string) => readFileSync(join(root, name), 'utf8'),
    vitest: (args: string[] = [], env?: Env) => node([vitestPath, 'run', ...args], env),
    cli: (args: string[], env?: Env) => node([cliPath, ...args], env),
  };
}
