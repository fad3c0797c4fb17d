import { displayPath } from '../../source/files/paths.js';
import type { Meaning } from './definition.js';
import type { Exported, Exports } from './exports.js';
import type { Origin } from './origin.js';
import { moduleFinder } from './resolver.js';

/** Where an import leads, and how many names at the end of its path are properties of what is there. */
export interface Destination {
  meaning: Meaning;
  leftOver: number;
  /** The method that those properties name, if that is known. */
  method?: Meaning | undefined;
}

interface Module {
  label: string;
  path?: string | undefined;
  exports?: Exports | undefined;
}

// Re-exports can form a ring.
const MOST_HOPS = 100;

/** Follows imports and re-exports to the module that defines a name. */
export class ImportFollower {
  readonly #findModule = moduleFinder();
  readonly #exportsAt: (path: string) => Exports | undefined;
  readonly #modules = new Map<string, Module>();

  constructor(exportsAt: (path: string) => Exports | undefined) {
    this.#exportsAt = exportsAt;
  }

  #open(importer: string, specifier: string): Module {
    const path = this.#findModule(importer, specifier);
    if (path === undefined) return { label: specifier };
    const module = this.#modules.get(path) ?? {
      label: displayPath(path),
      path,
      exports: this.#exportsAt(path),
    };
    this.#modules.set(path, module);
    return module;
  }

  /** The module that offers a name, through any `export *`. If one alone cannot be read, it must be that one. */
  #holderOf(first: Module, name: string): Module {
    const reached = new Set([first]);
    const unread = new Map<string, Module>();
    for (const module of reached) {
      if (module.exports?.named.has(name)) return module;
      if (!module.exports) unread.set(module.label, module);
      if (name === 'default' || module.path === undefined) break;
      for (const star of module.exports?.stars ?? []) {
        const next = this.#open(module.path, star);
        if (next.exports) reached.add(next);
        else unread.set(next.label, next);
      }
    }
    return (unread.size === 1 && [...unread.values()][0]) || first;
  }

  follow(importer: string, { specifier, path }: Origin, hops = 0): Destination {
    const module = this.#open(importer, specifier);
    const onwards = (from: Module, found: Exported, rest: string[]): Destination => {
      if ('specifier' in found) {
        const origin = { specifier: found.specifier, path: [...found.path, ...rest] };
        return this.follow(from.path ?? importer, origin, hops + 1);
      }
      const method = rest.length > 0 ? from.exports?.methods.get([found.name, ...rest].join('.')) : undefined;
      return { meaning: found, leftOver: rest.length, method };
    };

    const [name, ...rest] = path;
    const holder = name === undefined ? module : this.#holderOf(module, name);
    if (hops < MOST_HOPS) {
      const named = name === undefined ? undefined : holder.exports?.named.get(name);
      if (named) return onwards(holder, named, rest);
      if (name === 'default' && module.exports?.isCommonJs)
        return this.follow(importer, { specifier, path: rest }, hops + 1);
      if (module.exports?.whole) return onwards(module, module.exports.whole, path);
    }
    const kind = name === undefined ? 'module' : 'import';
    return { meaning: { package: holder.label, kind, name: name ?? '*' }, leftOver: rest.length };
  }
}
