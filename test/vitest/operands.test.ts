import { beforeAll, describe, expect, test } from 'vitest';
import rows, { prelude } from '../../fixtures/everyday/operands.mjs';
import { expectRow, goldenOf, messageOf, runRows } from '../support/everyday.js';
import { createProject, fixture } from '../support/project.js';
import { runWith } from '../support/results.js';

describe('everyday failures', () => {
  let results;
  beforeAll(async () => {
    results = await runRows(rows, { plugin: {} }, { prelude });
  });

  test.for(rows)('$name', (row) => expectRow(row, results[row.name]));

  test('print the golden output', () =>
    expect(goldenOf(rows, results)).toMatchFileSnapshot(fixture('golden/everyday/operands.txt')));
});

test('concurrent tests, elements and a test context each get their own operands', async () => {
  const project = createProject({
    'a.test.js': `import { test } from 'vitest';
      const after = (delay, value) => new Promise((resolve) => setTimeout(resolve, delay, value));
      test.concurrent.for([40, 5])('delay %i', async (delay, { expect }) => {
        expect(Math.min(delay, await after(delay, 0))).toBe(1);
      });
      test('element', (context) => {
        document.body.innerHTML = '<button aria-busy="true">Pay</button>';
        const button = document.querySelector('button');
        context.expect(button.disabled).toBe(true);
      });`,
  });
  const { results, output } = await runWith(project, { plugin: {}, environment: 'jsdom' });
  expect(messageOf(results['delay 40'])).toMatch(/delay += 40\n/);
  expect(messageOf(results['delay 5'])).toMatch(/delay += 5\n/);
  expect(messageOf(results.element)).toContain('button = <button aria-busy="true">Pay</button>');
  expect(output).not.toContain('Serialized Error');
});

test("a helper's failure on the same value does not take the assertion's name", async () => {
  const files = {
    'check.js': `import { expect } from 'vitest';\nexport const check = (n) => expect(n).toBe(5);`,
  };
  const code = `const size = 2; expect(size).toBe(check(2));`;
  const prelude = "import { check } from './check.js';";
  const { helper } = await runRows([{ name: 'helper', code, says: [] }], { plugin: {} }, { files, prelude });
  expect(messageOf(helper)).toBe('toBe: the value is 2, expected 5');
});

test.runIf(Object.getOwnPropertySymbols(new Response()).length > 0)(
  'a text body is shown where Node keeps it, and stays readable',
  async () => {
    const code = `const reply = Response.json({ error: 'expired', token: 'k' + '-77' }, { status: 401 });
    expect.soft(reply.status).toBe(200);
    expect((await reply.json()).error).toBe('expired');`;
    const { body } = await runRows([{ name: 'body', code, says: [] }], { plugin: {} });
    expect(body.errors).toHaveLength(1);
    expect(messageOf(body)).toContain('body: { error: "expired", token: <masked> }');
  },
);

test('an object that warns when it is listed is shown without a warning', async () => {
  const project = createProject({
    'a.test.js': `import { expect, test } from 'vitest';
      test('listed', () => {
        const view = new Proxy({ id: 1, kind: 'list' }, { ownKeys: (target) => (console.warn('do not list'), Object.keys(target)) });
        expect.soft(view.id).toBe(2);
        console.warn('heard again');
      });`,
  });
  const { output } = await runWith(project, { plugin: {} });
  expect(output).toContain('view = Proxy { id: 1, kind: "list" }');
  expect(output).toMatch(/^heard again/m);
  expect(output).not.toMatch(/^do not list/m);
});
