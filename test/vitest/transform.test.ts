import { expect, test } from 'vitest';
import { expectTransformChangesNothing } from '../support/generated-expressions.js';
import { createProject } from '../support/project.js';
import { runWith } from '../support/results.js';

test('generated expressions have the same value, effects and error', () =>
  expectTransformChangesNothing(createProject()));

const FILES = {
  'price.ts': `export const price = (n: number) => (n > 9 ? n * 0.9 : n);
    export const checked = (n: number) => { if (import.meta.vitest) expect(n).toBe(n); return n; };`,
  'clock.ts': 'export const now = () => 1;',
  'helper.ts': `import { expect } from 'vitest';
    export function expectEven(n: number) { expect(n % 2).toBe(0); }`,
  'a.test.tsx': `import { expect, test, vi } from 'vitest';
    import { now } from './clock';
    import { expectEven } from './helper';
    import { price } from './price';

    const { moment } = vi.hoisted(() => ({ moment: { at: 7 } }));
    vi.mock('./clock', () => {
      expect(moment.at).toBe(7)
      return { now: () => moment.at };
    });

    test('mocks are hoisted', () => expect(now()).toBe(7));
    test('snapshots are written in place', async () => {
      const cart = { items: [price(5)] };
      expect(cart.items.map(String)).toMatchInlineSnapshot(); expect(cart.items[0] + 1).toMatchInlineSnapshot(\`0\`)
      await expect(Promise.resolve(cart.items)).resolves.toMatchInlineSnapshot();
      expect(() => JSON.parse(cart.items.join() + '.')).toThrow();
    });
    test('a helper is left alone', () => expect(String(expectEven)).not.toContain('_operands'));
    test('another function named expect', () => {
      const expect = (value) => ({ then: undefined, soft: () => value });
      expect(moment.at).soft();
    });
    test('a variable is not kept alive', async () => {
      let held: object | undefined = {};
      const reference = new WeakRef(held);
      expect(Object.keys(held)).toEqual([]);
      held = undefined;
      await new Promise((resolve) => setTimeout(resolve));
      globalThis.gc();
      expect(reference.deref()).toBeUndefined();
    });
    test("a mock's caller is not kept alive", async () => {
      const mock = vi.fn();
      const reference = new WeakRef({ call() { mock(); } });
      reference.deref().call();
      await new Promise((resolve) => setTimeout(resolve));
      globalThis.gc();
      expect(reference.deref()).toBeUndefined();
    });
    test('a function keeps working as source text', () => {
      const check = (expect, n) => { expect.soft(n).toBe(n); expect(n + 1).toBe(n); };
      expect(() => new Function('return ' + check)()(expect, 1)).toThrow('expected 2 to be 1');
    });
    test('a thrown value is not looked at, nor its class touched', () => {
      const raise = (value) => { throw value; };
      const trap = vi.fn();
      for (const value of [{ code: 1 }, new Proxy(new Error(), new Proxy({}, { get: () => trap }))]) {
        try { expect(raise(value)).toBe(1); } catch {}
      }
      expect(trap).not.toHaveBeenCalled();
      expect(Reflect.ownKeys(Object.prototype).join()).not.toContain('vitest');
    });
    test('an import that lacks a method', () => { expect(price.missing()).toBe(1); });
    test('fails on its own line', () => { const cart = { total: price(20) }; expect(cart.total).toBe(20); });`,
};

test('hoisting, inline snapshots, positions, memory and coverage are as without it', async () => {
  const [plain, noted] = await Promise.all(
    [false, true].map(async (operands) => {
      const project = createProject(FILES);
      const coverage = { enabled: true, reporter: ['json-summary'], reportOnFailure: true };
      const { results } = await runWith(
        project,
        { plugin: { operands }, coverage, execArgv: ['--expose-gc'] },
        ['-u'],
      );
      return {
        states: Object.values(results).map(({ state }) => state),
        frames: results['fails on its own line'].errors[0].stacks.map(({ line, column, method }) => [
          line,
          column,
          method,
        ]),
        message: results['fails on its own line'].errors[0].message,
        lacking: results['an import that lacks a method'].errors[0].message,
        source: project.read('a.test.tsx'),
        coverage: JSON.parse(project.read('coverage/coverage-summary.json')).total,
      };
    }),
  );
  expect(plain.states).toEqual([...Array(8).fill('passed'), 'failed', 'failed']);
  expect(plain.source).toContain('toMatchInlineSnapshot(`6`)');
  expect(plain.message).toBe('toBe: the value is 18, expected 20');
  expect(noted).toEqual({ ...plain, message: 'cart.total is 18, expected 20' });
});

test('what other transforms find by its spelling stays as it was written', async () => {
  const project = createProject({
    'a.test.js': `import { expect, test } from 'vitest';
      test('an asset', () => {
        const outside = new URL('./a.png', import.meta.url).href;
        expect(new URL('./a.png', import.meta.url).href).toBe(outside);
      });
      test('a rune is not read again', () => {
        const $derived = (value) => value;
        const check = () => { const double = $derived(4); const text = String(double); expect(text).toBe('4'); };
        expect(String(check).match(/double/g)).toHaveLength(2);
      });`,
    'a.png': '',
  });
  const { results, output } = await runWith(project, { plugin: {}, environment: 'jsdom' });
  expect(
    Object.values(results).map(({ state }) => state),
    output,
  ).toEqual(['passed', 'passed']);
});

test('a watched mock runs nothing that a test can see, and lets go of what is cleared', async () => {
  const project = createProject({
    'watch.js': `export function watch(value) {
      const reference = new WeakRef(value);
      return async () => (await new Promise((resolve) => setTimeout(resolve)), globalThis.gc(), !reference.deref());
    }`,
    'a.test.js': `import { expect, test, vi } from 'vitest';
      import { watch } from './watch.js';
      test('cleared', async () => {
        const sink = vi.fn();
        sink({ size: 1 });
        const isFreed = watch(sink.mock.calls[0][0]);
        sink.mockClear();
        expect(await isFreed()).toBe(true);
      });
      test('spied on', () => {
        const string = vi.spyOn(globalThis, 'String');
        const count = string.mock.calls.length;
        string.mockRestore();
        const save = vi.fn();
        const name = vi.spyOn(save, 'getMockName');
        save.getMockImplementation = undefined;
        save();
        expect([count, name.mock.calls.length]).toEqual([0, 0]);
      });`,
  });
  const { results, output } = await runWith(project, { plugin: {}, execArgv: ['--expose-gc'] });
  expect(
    Object.values(results).map(({ state }) => state),
    output,
  ).toEqual(['passed', 'passed']);
});
