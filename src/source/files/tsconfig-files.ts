import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Lines } from '../lines.js';
import { Refusal } from '../problem.js';
import type { Problem } from '../problem.js';
import { decode } from './decode.js';
import { unreadable } from './folder.js';
import { parseJsoncObject } from './jsonc.js';
import { displayPath, foldersUpFrom, statOf } from './paths.js';

// Frameworks write their configs to a hidden folder, such as `.nuxt` or `.svelte-kit`, or to `node_modules/$app`.
const GENERATED = /(^|[\\/])\.[\w-]+[\\/]|^\$/;
const READ_OF_CONFIG = /^readFileSync:(.*(?<![\\/]package\.json)):utf8$/s;

/** Whether a config names, by this specifier, a file that a framework has yet to write. */
export function isUngenerated(specifier: unknown, config: string): specifier is string {
  if (typeof specifier !== 'string' || !GENERATED.test(specifier)) return false;
  const places = specifier.startsWith('.')
    ? [resolve(dirname(config), specifier)]
    : foldersUpFrom(dirname(config)).map((folder) => join(folder, 'node_modules', specifier));
  return !places.some((place) => statOf(place) ?? statOf(`${place}.json`));
}

/**
 * Reads config files for get-tsconfig, which would take any encoding for UTF-8 and any text for JSON.
 * The library has no hook for that, but it asks its cache before each read, so this stands in as the cache.
 */
export class TsconfigFiles extends Map<string, string> {
  /** The bases that were left out of an `extends`. */
  readonly ungenerated: string[] = [];
  /** The library hides why a read failed, so the cause is kept here. */
  fault: Problem | undefined;

  override get(key: string): string | undefined {
    const path = READ_OF_CONFIG.exec(key)?.[1];
    return path === undefined ? super.get(key) : this.#read(path);
  }

  #read(path: string): string {
    let text = '';
    try {
      text = decode(readFileSync(path));
      const config = parseJsoncObject(text);
      const bases = [config.extends ?? []].flat();
      const missing = bases.filter((base) => isUngenerated(base, path));
      this.ungenerated.push(...missing);
      return JSON.stringify({
        ...config,
        extends: bases.filter((base) => !missing.includes(base as string)),
      });
    } catch (error) {
      const offset = error instanceof Refusal ? error.offset : undefined;
      const position = offset === undefined ? {} : new Lines(text).positionAt(offset);
      this.fault =
        error instanceof Refusal
          ? { file: displayPath(path), ...position, message: error.message }
          : unreadable(path, error);
      throw error;
    }
  }
}
