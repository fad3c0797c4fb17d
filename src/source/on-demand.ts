// Node's own `require`: the one that Vitest's vm pools offer cannot load ES modules.
const { createRequire } = process.getBuiltinModule('node:module');

/**
 * Loads a package, or a module relative to `from`, when first called. One small file must be checked
 * in less time than all the dependencies take to import.
 */
export function onDemand<Module>(specifier: string, from = import.meta.url): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(from)(specifier) as Module);
}
