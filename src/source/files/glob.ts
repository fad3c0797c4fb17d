import { readdirSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { resolve } from 'node:path';
import type * as Tinyglobby from 'tinyglobby';
import { onDemand } from '../../on-demand.js';
import type { Problem } from '../problem.js';
import { holdsSource, unreadable } from './folder.js';
import type { FolderListing } from './folder.js';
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
export function listGlob(pattern: string, cwd: string): FolderListing {
  const { base, rest } = splitBase(pattern, cwd);
  const wantsPackages = rest.includes('node_modules');
  const ignore = ['**/.git/**', ...(wantsPackages ? [] : ['**/node_modules/**'])];
  const gitIgnore = wantsPackages ? undefined : new GitIgnore(base);
  const problems: Problem[] = [];
  // The library passes over a folder that it cannot read, and says nothing.
  const readFolder = (folder: string): Dirent[] => {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      const path = resolve(folder);
      if (statOf(path)?.isDirectory() && !gitIgnore?.ignores(path, true))
        problems.push(unreadable(path, error));
      return [];
    }
  };
  const paths = tinyglobby()
    .globSync(rest, { cwd: base, ignore, dot: true, fs: { readdirSync: readFolder as never } })
    .map((path) => resolve(base, path))
    .filter((path) => holdsSource(path) && !gitIgnore?.ignores(path))
    .toSorted(compareText);
  return { paths, problems };
}
