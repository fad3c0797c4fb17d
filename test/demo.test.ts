import { expect, test } from 'vitest';
import { fixture, run } from './support/project.js';

test('the demo prints each failure as stock Vitest does and as the package does', async () => {
  const { status, output } = await run(process.execPath, ['run.mjs'], { cwd: fixture('demo') });
  expect(status, output).toBe(0);
  expect(output.match(/Stock Vitest:\n\nAssertionError: expected /g)).toHaveLength(6);
  expect(output.match(/With vitest-explain:\n\nAssertionError: (?!expected )/g)).toHaveLength(6);
  expect(output).toContain('res.status is 401, expected 200');
});
