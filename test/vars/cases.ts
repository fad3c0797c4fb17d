import { expect, test } from 'vitest';
import { findUnusedVars } from '../../dist/vars.js';
import type { UnusedVarsOptions } from '../../dist/vars.js';

/** Why the row exists, its source, and its findings: `name`, with `:reason` unless that is never-used. */
type Case = [why: string, source: string, unused: string, options?: UnusedVarsOptions];

export function unusedIn(source: string, filename: string, options?: UnusedVarsOptions) {
  const SHORT = { 'never-used': '', 'never-read': ':unread', 'used-only-by-unused': ':dead' };
  return findUnusedVars({ source, filename }, options)
    .map(({ name, reason }) => name + SHORT[reason])
    .join(' ');
}

export function cases(filename: string, rows: Case[]) {
  for (const [why, source, unused, options] of rows)
    test(`${why} (${filename})`, () => expect(unusedIn(source, filename, options)).toBe(unused));
}
