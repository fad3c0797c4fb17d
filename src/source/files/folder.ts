import { readdirSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { isComponentFile, languageOf } from '../language.js';
import { messageOf } from '../../text/message.js';
import type { Problem } from '../problem.js';
import { GitIgnore } from './git-ignore.js';
import { compareText, displayPath, entryPath, realPathOf, statOf } from './paths.js';

const NEVER_ENTERED = new Set(['node_modules', '.git']);

export interface FolderListing {
  /** Absolute paths of files that hold source, whether or not it is of a supported kind. */
  paths: string[];
  problems: Problem[];
  notes?: Problem[];
  /** Set where no two of the paths can lead to one file. */
  isDistinct?: boolean;
}

export function holdsSource(path: string): boolean {
  return languageOf(path) !== undefined || isComponentFile(path);
}

export function unreadable(path: string, error: unknown): Problem {
  return { file: displayPath(path), message: `Cannot be read: ${messageOf(error)}` };
}

/** Lists the source files below a folder. Each real folder is entered once, so links cannot loop. */
export function listFolder(root: string): FolderListing {
  const listing: FolderListing = { paths: [], problems: [], isDistinct: true };
  const gitIgnore = new GitIgnore(root);
  const entered = new Set<string>();
  const pending = [root];
  // Links wait until last, so that a file goes by its own path where it has one.
  const links: string[] = [];

  const add = (path: string, entry: Dirent): void => {
    const isLink = entry.isSymbolicLink();
    const isFolder = isLink ? statOf(path)?.isDirectory() === true : entry.isDirectory();
    const isWanted = isFolder ? !NEVER_ENTERED.has(entry.name) : holdsSource(path);
    if (!isWanted || gitIgnore.ignoresEntry(path, isFolder)) return;
    if (isLink && !isFolder) listing.isDistinct = false;
    (isFolder ? (isLink ? links : pending) : listing.paths).push(path);
  };

  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop() ?? links.shift()) {
    const real = realPathOf(folder);
    if (entered.has(real)) continue;
    entered.add(real);
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true }))
        add(entryPath(folder, entry.name), entry);
    } catch (error) {
      listing.problems.push(unreadable(folder, error));
    }
  }
  listing.paths.sort(compareText);
  return listing;
}
