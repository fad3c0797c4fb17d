import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Problem } from '../problem.js';
import { decode } from './decode.js';
import { holdsSource, listFolder, unreadable } from './folder.js';
import type { FolderListing } from './folder.js';
import { GitIgnore } from './git-ignore.js';
import { listGlob } from './glob.js';
import { compareText, displayPath, foldersUpFrom, statOf } from './paths.js';
import { CONFIG_NAMES, readTsconfigs } from './tsconfig.js';
import type { Tsconfig } from './tsconfig.js';

const SOURCE_FOLDERS = ['src', 'lib'];

type IsSource = (path: string) => boolean;

function has(folder: string, name: string): boolean {
  return statOf(join(folder, name)) !== undefined;
}

function only({ paths, problems }: FolderListing, keep: (path: string) => boolean): FolderListing {
  return { paths: paths.filter(keep), problems };
}

function merge(listings: FolderListing[]): FolderListing {
  return {
    paths: [...new Set(listings.flatMap(({ paths }) => paths))].toSorted(compareText),
    problems: listings.flatMap(({ problems }) => problems),
  };
}

function listPath(path: string): FolderListing {
  if (statOf(path)?.isDirectory()) return listFolder(path);
  return { paths: statOf(path) && holdsSource(path) ? [path] : [], problems: [] };
}

function listTsconfig({ path, config, includes }: Tsconfig, isSource: IsSource): FolderListing {
  const home = dirname(path);
  const patterns = config.include ?? (config.files ? [] : ['.']);
  const bases = new Set(patterns.map((pattern) => resolve(home, pattern.replace(/[^/]*[*?].*/, ''))));
  const { paths, problems } = merge([...bases].map((base) => listPath(base)));
  const named = (config.files ?? []).map((file) => resolve(home, file)).filter(holdsSource);
  return { paths: [...named, ...paths.filter(includes).filter(isSource)], problems };
}

function listPackageFiles(root: string, isSource: IsSource): FolderListing | undefined {
  const manifest = join(root, 'package.json');
  if (!statOf(manifest)) return undefined;
  let files: unknown;
  try {
    ({ files } = JSON.parse(decode(readFileSync(manifest))) as { files?: unknown });
  } catch (error) {
    return { paths: [], problems: [unreadable(manifest, error)] };
  }
  if (!Array.isArray(files)) return undefined;
  const list = (entry: string): FolderListing => {
    const pattern = entry.replace(/^\/+/, '');
    const path = resolve(root, pattern);
    if (statOf(path)) return listPath(path);
    // To npm, a pattern that matches a folder takes all that it holds.
    return merge([listGlob(pattern, root), listGlob(`${pattern}/**`, root)]);
  };
  const entries = files.filter((entry) => typeof entry === 'string');
  const listed = merge(entries.filter((entry) => !entry.startsWith('!')).map(list));
  const negated = entries.filter((entry) => entry.startsWith('!')).map((entry) => list(entry.slice(1)));
  const left = new Set(merge(negated).paths);
  return only(listed, (path) => !left.has(path) && isSource(path));
}

function noteOnUngenerated(config: string, missing: readonly string[]): Problem {
  const [first = ''] = missing;
  const more = missing.length > 1 ? ` and ${missing.length - 1} more, which are` : ', which is';
  const command = first.includes('nuxt')
    ? '"nuxt prepare"'
    : /svelte-kit|\$app/.test(first)
      ? '"svelte-kit sync"'
      : "the framework's set-up";
  const message = `Needs ${first}${more} not generated yet. Went on with the rest, so the choice of files may differ. Run ${command} first.`;
  return { file: displayPath(config), message };
}

function listTsconfigs(root: string, isSource: IsSource): FolderListing | undefined {
  const name = CONFIG_NAMES.find((candidate) => has(root, candidate));
  if (name === undefined) return undefined;
  const { configs, problems, ungenerated } = readTsconfigs(join(root, name));
  const listing = merge([
    { paths: [], problems },
    ...configs.map((config) => listTsconfig(config, isSource)),
  ]);
  return ungenerated.length > 0
    ? { ...listing, notes: [noteOnUngenerated(join(root, name), ungenerated)] }
    : listing;
}

function listSourceFolders(root: string, isSource: IsSource): FolderListing {
  return only(merge(SOURCE_FOLDERS.map((name) => listPath(join(root, name)))), isSource);
}

function rootAround(from: string): string {
  const hasManifest = (folder: string): boolean =>
    [...CONFIG_NAMES, 'package.json'].some((name) => has(folder, name));
  const hasSources =
    SOURCE_FOLDERS.some((name) => has(from, name)) && !SOURCE_FOLDERS.includes(basename(from));
  return hasSources ? from : (foldersUpFrom(from).find(hasManifest) ?? from);
}

/**
 * The source files of the project in or around a folder: those of its tsconfig.json,
 * else package.json's `files`, else src and lib.
 */
export function listProject(from: string): FolderListing {
  const root = rootAround(resolve(from));
  // Manifests also name build output, such as `dist` and `.next/types`.
  const gitIgnore = new GitIgnore(root);
  const isSource: IsSource = (path) => !gitIgnore.ignores(path);
  for (const list of [listTsconfigs, listPackageFiles, listSourceFolders]) {
    const listing = list(root, isSource);
    if (listing && listing.paths.length + listing.problems.length > 0) return listing;
  }
  return { paths: [], problems: [] };
}
