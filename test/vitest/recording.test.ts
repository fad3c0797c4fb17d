import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { messageOf, runRows } from '../support/everyday.js';
import { createProject } from '../support/project.js';
import { expectOutsideExplained, runWith } from '../support/results.js';

const SETUP = { setupFiles: ['vitest-explain/setup'] };

test.for([SETUP, { plugin: {}, pool: 'threads', isolate: false, maxWorkers: 1 }])(
  'errors of hooks and files, and unhandled ones, are explained under %j',
  async (setup) => {
    expectOutsideExplained(await runWith(createProject('projects/outside'), setup));
  },
);

describe('between the throw and the record', () => {
  const rows = Object.entries({
    mended: `const cart = { total: 1 };
      try { expect(cart).toEqual({ total: 2 }); } finally { cart.total = 2; }`,
    'called later': `const save = vi.fn(); save('a');
      try { expect(save).toHaveBeenLastCalledWith('b'); } finally { save('b'); }`,
    'added to': `try { expect('a').toBe('b'); } catch (error) { error.message = 'row 7: ' + error.message + '\\nsee the log'; throw error; }`,
    replaced: `try { expect('a').toBe('b'); } catch (error) { error.message = 'row 7 is wrong'; throw error; }`,
    wrapped: `try { expect('a').toBe('b'); } catch (cause) { throw new Error('row 7', { cause }); }`,
    getter: `expect({ get size() { throw new RangeError('closed'); } }).toEqual({ size: 1 });`,
    serializer: `class Money { constructor(cents) { this.cents = cents; } }
      expect.addSnapshotSerializer({ test: (value) => value instanceof Money, serialize: ({ cents }) => 'EUR ' + cents / 100 });
      expect([new Money(150)]).toEqual([new Money(250)]);`,
  }).map(([name, code]) => ({ name, code, says: [] }));
  let results;
  beforeAll(async () => {
    results = await runRows(rows, SETUP);
  });

  test('values that no longer differ leave the stock failure', () => {
    expect(messageOf(results.mended)).toBe('expected { total: 1 } to deeply equal { total: 2 }');
  });
  test('later calls of a mock do not count', () => {
    expect(messageOf(results['called later'])).toContain('is "a", expected "b", in call 1 (the only call)');
  });
  test('what other code has put in the message stays', () => {
    expect(messageOf(results['added to'])).toBe('row 7: toBe: the value is "a", expected "b"\nsee the log');
    expect(messageOf(results.replaced)).toBe('row 7 is wrong\n\ntoBe: the value is "a", expected "b"');
  });
  test('a cause is explained too', () => {
    expect(results.wrapped.errors).toMatchObject([
      { message: 'row 7', cause: { message: 'toBe: the value is "a", expected "b"' } },
    ]);
  });
  test("a getter's error keeps its class and text, and is told where it came from", () => {
    expect(results.getter.errors).toMatchObject([
      { name: 'RangeError', message: expect.stringMatching(/^closed\n\n.*\.size/) },
    ]);
  });
  test("the project's serializers print its values", () => {
    expect(messageOf(results.serializer)).toMatch(/EUR 1\.5[^]*EUR 2\.5|EUR 2\.5[^]*EUR 1\.5/);
  });
});

test.for([SETUP, { plugin: {} }])('an engine that cannot load is reported once under %j', async (setup) => {
  const failing =
    "import { expect, test } from 'vitest'; test('a', () => expect(1).toBe(2)); test('b', () => expect(1).toBe(3));";
  const project = createProject({ 'a.test.js': failing, ...('plugin' in setup && { 'b.test.js': failing }) });
  const home = join(project.root, 'node_modules/vitest-explain');
  cpSync(join(project.cliPath, '../../..'), home, { recursive: true });
  writeFileSync(join(home, 'dist/parts/engine.cjs'), 'throw new Error("damaged");');
  const { output, results } = await runWith(project, setup);
  expect(output.match(/vitest-explain: .*/g)).toEqual(['vitest-explain: Could not load its engine: damaged']);
  expect(results.a.errors[0]).toMatchObject({
    message: expect.stringMatching(/^expected 1 to be 2/),
    showDiff: true,
  });
});

test('it loads past a mocked file system and platform, and under the browser condition', async () => {
  const file = (mock: string) => `import { afterEach, expect, test, vi } from 'vitest';
    import mockFs from 'mock-fs';
    afterEach(() => { mockFs.restore(); vi.unstubAllGlobals(); });
    test('passes: ' + import.meta.url, () => {
      ${mock};
      expect('1943').toHaveAge('72-73', { on: '2016-01-01' });
      expect({ source: 'const spare = 1; export {};', filename: 'a.ts' }).toHaveUnusedVars(['spare'], { ignoreSelectors: ['ClassBody'] });
    });
    test('explained: ' + import.meta.url, () => { ${mock}; expect('a').toBe('A'); });`;
  const project = createProject({
    'fs.test.js': file("mockFs({ '/data': {} })"),
    'platform.test.js': file("Object.defineProperty(process, 'platform', { value: 'win32' })"),
    'process.test.js': file("vi.stubGlobal('process', { ...process, platform: 'darwin' })"),
    'browser.config.js': `import config from './vitest.config.js';
      export default { ...config, resolve: { conditions: ['browser'] }, ssr: { resolve: { conditions: ['browser'] } } };`,
    'folder.test.js': `import { expect, test } from 'vitest';
      import { xref } from 'vitest-explain/vars';
      test('passes: files', () => { expect('folder.*.js').toHaveNoUnusedVars(); expect(xref('.').length).toBeGreaterThan(0); });`,
  });
  const { results, output } = await runWith(project, { plugin: {} }, ['--config=browser.config.js']);
  const outcomes = Object.values(results).map(({ state, errors }) =>
    state === 'passed' ? 'passes' : errors[0].explanation && 'explained',
  );
  expect(outcomes, output).toEqual(Object.keys(results).map((name) => name.split(':')[0]));
  expect(outcomes).toHaveLength(7);
});
