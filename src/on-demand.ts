import { IN_NODE, outsideMocks } from './outside-mocks.js';

export { IN_NODE };

/** A file of the built package, by its path from `dist`. This module is bundled into entries at several depths. */
export function builtFile(path: string): URL {
  return new URL(path, import.meta.url.replace(/^(.*\/dist\/).*$/, '$1'));
}

/**
 * Loads a package, as found from `from`, when first called. Matchers are synchronous, and most runs
 * need little of this package, so what is heavy is required and not imported.
 */
export function onDemand<Module>(specifier: string, from = import.meta.url): () => Module {
  let loaded: Module | undefined;
  // Node's own `require`: the one that Vitest's vm pools offer cannot load ES modules.
  return () =>
    (loaded ??= outsideMocks(
      () => process.getBuiltinModule('node:module').createRequire(from)(specifier) as Module,
    ));
}

/** Loads one of `src/parts` when first called. They are built as CommonJS, which every loader can require. */
export function partInNode<Part>(name: string): () => Part {
  return onDemand(`./${name}.cjs`, builtFile('parts/').href);
}

/** The same for a part that also serves in a browser, where it can only be imported up front. */
export async function partEverywhere<Part>(
  name: string,
  importNow: () => Promise<Part>,
): Promise<() => Part> {
  if (IN_NODE) return partInNode(name);
  const loaded = await importNow();
  return () => loaded;
}
