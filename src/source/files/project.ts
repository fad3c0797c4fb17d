import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { isComponentFile } from '../language.js';
import { messageOf } from '../problem.js';
import { decode } from './decode.js';
import { holdsSource, listFolder } from './folder.js';
import type { FolderListing } from './folder.js';
import { listGlob } from './glob.js';
import { compareText, displayPath, foldersUpFrom, statOf } from './paths.js';
import { CONFIG_NAMES, readTsconfigs } from './tsconfig.js';
import type { Tsconfig } from './tsconfig.js';

const SOURCE_FOLDERS = ['src', 'lib'];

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

function listTsconfig({ path, config, includes }: Tsconfig): FolderListing {
  const home = dirname(path);
  const patterns = config.include ?? (config.files ? [] : ['.']);
  const bases = new Set(patterns.map((pattern) => resolve(home, pattern.replace(/[^/]*[*?].*/, ''))));
  const { paths, problems } = merge([...bases].map((base) => listPath(base)));
  // A component is skipped if a TypeScript file in its place would have been checked.
  const isIncluded = (file: string): boolean =>
    includes(isComponentFile(file) ? `${file}.ts` : file) ||
    (isComponentFile(file) && patterns.some((pattern) => pattern.endsWith(extname(file))));
  const named = (config.files ?? []).map((file) => resolve(home, file)).filter(holdsSource);
  return { paths: [...named, ...paths.filter(isIncluded)], problems };
}

function listPackageFiles(root: string): FolderListing | undefined {
  const manifest = join(root, 'package.json');
  if (!statOf(manifest)) return undefined;
  const { files } = JSON.parse(decode(readFileSync(manifest))) as { files?: unknown };
  if (!Array.isArray(files)) return undefined;
  const list = (entry: string): FolderListing => {
    const path = join(root, entry);
    if (statOf(path)) return listPath(path);
    return { paths: listGlob(entry.replace(/^\//, ''), root), problems: [] };
  };
  const entries = files.filter((entry) => typeof entry === 'string');
  const { paths, problems } = merge(entries.filter((entry) => !entry.startsWith('!')).map(list));
  const negated = entries.filter((entry) => entry.startsWith('!')).map((entry) => list(entry.slice(1)));
  const left = new Set(merge(negated).paths);
  return { paths: paths.filter((path) => !left.has(path)), problems };
}

/**
 * The source files of the project in or around a folder: those of its tsconfig.json,
 * else package.json's `files`, else src and lib.
 */
export function listProject(from: string): FolderListing {
  const has = (folder: string, name: string): boolean => statOf(join(folder, name)) !== undefined;
  const hasManifest = (folder: string): boolean =>
    [...CONFIG_NAMES, 'package.json'].some((name) => has(folder, name));
  const hasSources =
    SOURCE_FOLDERS.some((name) => has(from, name)) && !SOURCE_FOLDERS.includes(basename(from));
  const root = hasSources ? from : (foldersUpFrom(from).find(hasManifest) ?? from);
  const configName = CONFIG_NAMES.find((name) => has(root, name));

  const routes: [string, () => FolderListing | undefined][] = [
    [
      configName ?? '',
      () => (configName ? merge(readTsconfigs(join(root, configName)).map(listTsconfig)) : undefined),
    ],
    ['package.json', () => listPackageFiles(root)],
    ['.', () => merge(SOURCE_FOLDERS.map((name) => listPath(join(root, name))))],
  ];
  for (const [name, list] of routes) {
    try {
      const listing = list();
      if (listing && listing.paths.length + listing.problems.length > 0) return listing;
    } catch (error) {
      const file = displayPath(join(root, name));
      return { paths: [], problems: [{ file, message: `Cannot be read: ${messageOf(error)}` }] };
    }
  }
  return { paths: [], problems: [] };
}
