import { expect } from 'vitest';
import { createProject } from './project.js';
import { runWith, type Setup } from './results.js';

/** The body of an async test that fails, the facts that its message must give, and the noise that it must not. */
export interface Row {
  name: string;
  code: string;
  says: RegExp[];
  omits?: RegExp[];
  /** The most lines that the message may have. */
  lines?: number;
}

const IMPORTS =
  "import assert from 'node:assert/strict';\nimport { chai, expect, test, vi } from 'vitest';\n";

export const testFileOf = (rows: Row[], prelude = '') =>
  IMPORTS +
  prelude +
  rows.map(({ name, code }) => `\ntest(${JSON.stringify(name)}, async () => {\n${code}\n});\n`).join('');

/** Runs all rows in one real Vitest, and gives each one's errors as a reporter gets them. */
export async function runRows(
  rows: Row[],
  setup: Setup,
  { prelude = '', file = 'rows.test.ts', files = {} } = {},
) {
  const { results, output } = await runWith(
    createProject({ ...files, [file]: testFileOf(rows, prelude) }),
    setup,
  );
  expect(Object.keys(results), output).toHaveLength(rows.length);
  return results;
}

export const messageOf = ({ errors }) => errors.map(({ message }) => message).join('\n');

export function expectRow(row: Row, result) {
  const message = messageOf(result);
  expect(result.state).toBe('failed');
  for (const fact of row.says) expect(message).toMatch(fact);
  for (const noise of row.omits ?? []) expect(message).not.toMatch(noise);
  expect(message.split('\n').length, message).toBeLessThanOrEqual(row.lines ?? 40);
  expect(message.length).toBeLessThanOrEqual(4000);
  expect(message).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
}

export const goldenOf = (rows: Row[], results) =>
  rows.map(({ name }) => `=== ${name}\n${messageOf(results[name])}\n`).join('\n');
