import { IN_NODE, outsideMocks } from './outside-mocks.js';
import type * as Compiled from './parts/compiled.js';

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

/** The same for a part that every failing test file waits for. V8's compiled code for it is kept between runs. */
export function compiledPartInNode<Part>(name: string): () => Part {
  const loader = partInNode<typeof Compiled>('compiled');
  const load = (): Part => {
    const { part, keep } = loader().requireCompiled<Part>(name);
    // By then the caller has used the part. Fake timers leave promises alone.
    if (keep) void Promise.resolve(keep).then(outsideMocks);
    return part;
  };
  let loaded: Part | undefined;
  return () => (loaded ??= outsideMocks(load));
}

/** For a part that also serves in a browser, where it can only be imported up front. */
export async function partEverywhere<Part>(
  name: string,
  importNow: () => Promise<Part>,
  inNode: (name: string) => () => NoInfer<Part> = partInNode,
): Promise<() => Part> {
  if (IN_NODE) return inNode(name);
  const loaded = await importNow();
  return () => loaded;
}
