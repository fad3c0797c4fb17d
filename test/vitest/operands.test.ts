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
