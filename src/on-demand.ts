// Node's own `require`: the one that Vitest's vm pools offer cannot load ES modules. A browser has none.
const builtin = (globalThis as { process?: NodeJS.Process }).process?.getBuiltinModule;
const fs = builtin?.('node:fs');
const realFs = fs && { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };

export const IN_NODE: boolean = fs !== undefined;

/** Node's loader reads through the public `fs`, which a test may have mocked or be spying on. */
function requireOutsideMocks(specifier: string, from: string): unknown {
  if (!builtin || !fs)
    throw new Error('This part of vitest-explain needs Node. Move the test out of browser mode.');
  const current = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
  Object.assign(fs, realFs);
  try {
    return builtin('node:module').createRequire(from)(specifier);
  } finally {
    Object.assign(fs, current);
  }
}

/**
 * Loads a package, or a module relative to `from`, when first called. Matchers are synchronous, and
 * most runs need little of this package, so its heavy parts are required and not imported.
 */
export function onDemand<Module>(specifier: string, from = import.meta.url): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= requireOutsideMocks(specifier, from) as Module);
}
