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

test("Testing Library's failed queries get the nearest text of the page", async () => {
  const page = `document.body.innerHTML = '<p class="a">Total: <b>EUR</b> 12</p><input placeholder="E-mail" data-testid="mail-field"><button>Save draft</button><i>Subtotal:</i>';`;
  const queries = {
    "getByText('Total: 13')": 'The nearest text above is "Total: 12".',
    "getByText('Subtotal: 12')": 'The nearest text above is "Subtotal:".',
    "getByText('save draft')": 'The nearest text above is "Save draft", which differs only in letter case.',
    "getByText('Welcome back')": 'No text above is near. There are only',
    "getByTestId('mail_field')": 'The nearest test id above is "mail-field".',
    "getByPlaceholderText('Email')": 'The nearest placeholder above is "E-mail".',
    "getByRole('button', { name: 'Save drafts' })": 'The nearest name above is "Save draft".',
    "findByText('Total: 13', {}, { timeout: 20 })": 'The nearest text above is "Total: 12".',
    'getByText(/Sum/)': undefined,
  };
  const rows = Object.keys(queries).map((name) => ({
    name,
    code: `${page} await screen.${name};`,
    says: [],
  }));
  const stale = `${page} expect(screen.getByText('Total: 12')).toBeTruthy();\n expect(screen.getByText('Total: 13')).toBeTruthy();`;
  rows.push({ name: 'stale', code: stale, says: [] });
  const results = await runRows(
    rows,
    { plugin: {}, environment: 'jsdom' },
    { prelude: "import { screen } from '@testing-library/dom';" },
  );
  expect(messageOf(results.stale)).toMatch(/still shows "Total: 12", as it did at line \d+\.$/);
  for (const [name, note] of Object.entries(queries)) {
    expect(messageOf(results[name])).toMatch(/^Unable to find[^]*<\/body>/);
    if (note) expect(messageOf(results[name])).toContain(`\n\n  ${note}`);
    else expect(messageOf(results[name])).not.toContain(' above ');
  }
});

test('a queryBy that finds nothing gets the nearest text of the page, which nobody has printed', async () => {
  const prelude = `import { screen } from '@testing-library/dom';
    expect.extend({ toBeThere(element) { if (!element) throw new Error('No element'); return { pass: true }; } });
    const page = '<input type=submit value="Save draft"><i>open sesame!</i><a>/reset?token=abc</a><p>Total: <b>EUR</b> 12</p><input data-testid="mail-field"><script>"Total: 14"</script>';
    const [total, password] = ['Total: 13', 'open sesame'];`;
  const cases = {
    'expect(screen.queryByText(total)).toBeThere()':
      /^No element\n\n {2}queryByText found nothing for "Total: 13".\n {2}The nearest text in the page is "Total: 12".$/,
    "expect(screen.queryByTestId('mail_field')).not.toBeNull()":
      /nearest test id in the page is "mail-field"/,
    'expect(screen.queryByText(password)).toBeThere()': /^(?![^]*sesame)[^]*found nothing for <masked>/,
    "expect(screen.queryByText('Save drafts')).toBeThere()": /in the page is "Save draft"/,
    "expect(screen.queryByText('/reset?tok')).toBeThere()": /in the page is "\/reset\?token=<masked>"/,
    "expect(screen.queryByText('EUR')).toBeNull()": /^(?![^]*in the page)/,
    'expect(screen.queryByText(/Sum/)).toBeThere()': /^No element$/,
  };
  const rows = Object.keys(cases).map((name) => ({
    name,
    code: `document.body.innerHTML = page; ${name};`,
    says: [],
  }));
  const results = await runRows(rows, { plugin: {}, environment: 'jsdom' }, { prelude });
  for (const [name, says] of Object.entries(cases)) expect(messageOf(results[name])).toMatch(says);
});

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
