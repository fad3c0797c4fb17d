import { dirname, join, resolve } from 'node:path';
import type * as GetTsconfig from 'get-tsconfig';
import { onDemand } from '../../on-demand.js';
import { isComponentFile } from '../language.js';
import type { Problem } from '../problem.js';
import { unreadable } from './folder.js';
import { foldersUpFrom, statOf } from './paths.js';
import { isUngenerated, TsconfigFiles } from './tsconfig-files.js';

const getTsconfig = onDemand<typeof GetTsconfig>('get-tsconfig');

export const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

type Config = GetTsconfig.TsConfigJsonResolved;

/** What a generated config is taken to say: all source, apart from assets and build output. */
const STAND_IN: Config = {
  compilerOptions: { allowJs: true },
  exclude: ['public', 'static', 'dist', 'build'],
};

export interface Tsconfig {
  path: string;
  config: Config;
  includes: (file: string) => boolean;
}

export interface Tsconfigs {
  configs: Tsconfig[];
  /** The configs that are broken, and so left out. */
  problems: Problem[];
  /** Those of them that are not even JSON. */
  malformed: Problem[];
  /** The files, as written in `extends` or `references`, that a framework has yet to generate. */
  ungenerated: string[];
}

/** The matcher knows no components, so each goes by the name of a TypeScript file in its place. `.svelte.ts` is taken. */
function asTypeScript(path: string): string {
  return isComponentFile(path) ? `${path}.markup.ts` : path;
}

function withMatcher(path: string, config: Config): Tsconfig {
  const [include, exclude] = [config.include?.map(asTypeScript), config.exclude?.map(asTypeScript)];
  const match = getTsconfig().createFilesMatcher({ path, config: { ...config, include, exclude } });
  return { path, config, includes: (file) => match(asTypeScript(file)) !== undefined };
}

function readTsconfig(path: string, files: TsconfigFiles): Tsconfig {
  const own = getTsconfig().parseTsconfig(path, files);
  const base =
    files.ungenerated.length > 0
      ? STAND_IN
      : { compilerOptions: { allowJs: path.endsWith('jsconfig.json') } };
  return withMatcher(path, {
    ...base,
    ...own,
    compilerOptions: { ...base.compilerOptions, ...own.compilerOptions },
  });
}

/** A tsconfig with its `extends` applied, then every project that it references, directly or not. */
export function readTsconfigs(entry: string): Tsconfigs {
  const paths = new Set([entry]);
  const read: Tsconfigs = { configs: [], problems: [], malformed: [], ungenerated: [] };
  const standIns: Tsconfig[] = [];
  for (const path of paths) {
    const files = new TsconfigFiles();
    try {
      const tsconfig = readTsconfig(path, files);
      const references = (tsconfig.config.references ?? []).map((reference) => reference.path);
      const missing = references.filter((reference) => isUngenerated(reference, path));
      for (const reference of references.filter((written) => !missing.includes(written))) {
        const target = resolve(dirname(path), reference);
        paths.add(statOf(target)?.isDirectory() ? join(target, 'tsconfig.json') : target);
      }
      read.configs.push(tsconfig);
      read.ungenerated.push(...files.ungenerated, ...missing);
      if (missing.length > 0) standIns.push(withMatcher(path, STAND_IN));
    } catch (error) {
      read.problems.push(files.fault ?? unreadable(path, error));
      if (files.fault && statOf(files.fault.file)) read.malformed.push(files.fault);
    }
  }
  return { ...read, configs: [...read.configs, ...standIns] };
}

/**
 * Makes a search, with a memory, for the tsconfig that governs a file. It gives a problem where that
 * may be one that is not JSON. One that lacks its base counts as none.
 */
export function tsconfigFinder(): (file: string) => Tsconfig | Problem | undefined {
  const byFolder = new Map<string, Tsconfigs | undefined>();
  const byPath = new Map<string, Tsconfigs>();
  const nearest = (folder: string): Tsconfigs | undefined => {
    const candidates = foldersUpFrom(folder).flatMap((above) =>
      CONFIG_NAMES.map((name) => join(above, name)),
    );
    const path = candidates.find((candidate) => statOf(candidate)?.isFile());
    if (path === undefined) return undefined;
    if (!byPath.has(path)) byPath.set(path, readTsconfigs(path));
    return byPath.get(path);
  };
  return (file) => {
    const folder = dirname(file);
    if (!byFolder.has(folder)) byFolder.set(folder, nearest(folder));
    const { configs = [], malformed = [] } = byFolder.get(folder) ?? {};
    return configs.find(({ includes }) => includes(file)) ?? malformed[0] ?? configs[0];
  };
}
