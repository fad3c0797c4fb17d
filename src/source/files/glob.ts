import { join, resolve } from 'node:path';
import type * as Tinyglobby from 'tinyglobby';
import { onDemand } from '../../on-demand.js';
import { holdsSource } from './folder.js';
import { GitIgnore } from './git-ignore.js';
import { compareText, statOf, toForwardSlashes } from './paths.js';

const tinyglobby = onDemand<typeof Tinyglobby>('tinyglobby');

/** Splits off the leading folders that exist as written, so that `app/[id]/*.ts` needs no escapes. */
function splitBase(pattern: string, cwd: string): { base: string; rest: string } {
  const parts = toForwardSlashes(pattern).split('/');
  let base = cwd;
  let taken = 0;
  for (; taken < parts.length - 1; taken++) {
    const folder = resolve(cwd, `${parts.slice(0, taken + 1).join('/')}/`);
    if (!statOf(folder)?.isDirectory()) break;
    base = folder;
  }
  return { base, rest: parts.slice(taken).join('/') };
}

/** The source files that a glob matches, as absolute paths. It skips what a folder walk would. */
export function listGlob(pattern: string, cwd: string): string[] {
  const { base, rest } = splitBase(pattern, cwd);
  const wantsPackages = rest.includes('node_modules');
  const ignore = ['**/.git/**', ...(wantsPackages ? [] : ['**/node_modules/**'])];
  const gitIgnore = wantsPackages ? undefined : new GitIgnore(base);
  return tinyglobby()
    .globSync(rest, { cwd: base, ignore, dot: true })
    .map((path) => join(base, path))
    .filter((path) => holdsSource(path) && !gitIgnore?.ignoresFile(path))
    .toSorted(compareText);
}
