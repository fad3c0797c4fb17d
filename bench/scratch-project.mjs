// Scratch projects with the built package in their node_modules, where Vitest leaves it untransformed.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runProcess } from './measure.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A project's own files may replace these. */
const DEFAULT_FILES = {
  'package.json': '{ "type": "module" }',
  // A test's duration covers the assertion and the recording of its error, where the diff or the explanation is made.
  'durations.js': `export default class {
    onTestCaseResult(test) {
      const { state, errors } = test.result();
      const outcome = errors?.[0]?.explanation ? 'explained' : state;
      console.log('timed ' + JSON.stringify({ name: test.name, outcome, milliseconds: test.diagnostic().duration }));
    }
  }`,
  'vitest.config.js': `export default {
    plugins: process.env.PLUGIN ? [(await import('vitest-explain/plugin')).default()] : [],
    test: { reporters: ['./durations.js'] },
  };`,
};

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
  for (const [name, text] of Object.entries({ ...DEFAULT_FILES, ...files }))
    writeFileSync(join(root, name), text);

  const vitest = (args, { env, ...options } = {}) =>
    runProcess(process.execPath, [join(modules, 'vitest/vitest.mjs'), 'run', ...args], {
      cwd: root,
      env: { PATH: process.env.PATH, NO_COLOR: '1', ...env },
      exitCodes: [0, 1],
      ...options,
    });

  /** Runs Vitest with the plugin or without, and gives each test's name, outcome and milliseconds. */
  function timeTests(args, { plugin, env, ...options }) {
    const { stdout } = vitest(args, { env: { PLUGIN: plugin ? '1' : '', ...env }, ...options });
    return [...stdout.matchAll(/^timed (.*)/gm)].map(([, json]) => JSON.parse(json));
  }
  return { root, vitest, timeTests };
}
