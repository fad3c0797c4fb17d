import { dirname, join, resolve } from 'node:path';
import type * as GetTsconfig from 'get-tsconfig';
import { onDemand } from '../../on-demand.js';
import { foldersUpFrom, statOf } from './paths.js';

const getTsconfig = onDemand<typeof GetTsconfig>('get-tsconfig');

export const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

export interface Tsconfig {
  path: string;
  config: GetTsconfig.TsConfigJsonResolved;
  includes: (file: string) => boolean;
}

function readTsconfig(path: string): Tsconfig {
  const { parseTsconfig, createFilesMatcher } = getTsconfig();
  const config = parseTsconfig(path);
  if (path.endsWith('jsconfig.json')) config.compilerOptions = { allowJs: true, ...config.compilerOptions };
  const match = createFilesMatcher({ path, config });
  return { path, config, includes: (file) => match(file) !== undefined };
}

function referencesOf({ path, config }: Tsconfig): string[] {
  return (config.references ?? [])
    .map((reference) => resolve(dirname(path), reference.path))
    .map((target) => (statOf(target)?.isDirectory() ? join(target, 'tsconfig.json') : target));
}

/**
 * A tsconfig with its `extends` applied, then every project that it references, directly or not.
 * One that is broken is left out.
 */
export function readTsconfigs(entry: string, onBroken?: (path: string, error: unknown) => void): Tsconfig[] {
  const paths = new Set([entry]);
  const configs: Tsconfig[] = [];
  for (const path of paths) {
    try {
      const tsconfig = readTsconfig(path);
      configs.push(tsconfig);
      for (const reference of referencesOf(tsconfig)) paths.add(reference);
    } catch (error) {
      onBroken?.(path, error);
    }
  }
  return configs;
}

/** Makes a search, with a memory, for the tsconfig that governs a file. One that is broken counts as none. */
export function tsconfigFinder(): (file: string) => Tsconfig | undefined {
  const byFolder = new Map<string, Tsconfig[]>();
  const byPath = new Map<string, Tsconfig[]>();
  const nearest = (folder: string): Tsconfig[] => {
    const candidates = foldersUpFrom(folder).flatMap((above) =>
      CONFIG_NAMES.map((name) => join(above, name)),
    );
    const path = candidates.find((candidate) => statOf(candidate)?.isFile());
    if (path === undefined) return [];
    if (!byPath.has(path)) byPath.set(path, readTsconfigs(path));
    return byPath.get(path) ?? [];
  };
  return (file) => {
    const configs = byFolder.get(dirname(file)) ?? nearest(dirname(file));
    byFolder.set(dirname(file), configs);
    return configs.find(({ includes }) => includes(file)) ?? configs[0];
  };
}
