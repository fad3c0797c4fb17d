// A setup file loads once for each test file and matchers are synchronous, so the heavy parts are
// required on first use. Node's own `require` is used: the one that the vm pools offer cannot load ES modules.
const builtin = (globalThis as { process?: NodeJS.Process }).process?.getBuiltinModule;
const nodeRequire = builtin?.('node:module').createRequire(import.meta.url);
const fs = builtin?.('node:fs');
const realFs = fs && { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };

/** Node's loader reads through the public `fs`, which a test may have mocked or be spying on. */
function requireOutsideMocks(path: string): unknown {
  if (!fs || !nodeRequire) return undefined;
  const current = { readFileSync: fs.readFileSync, realpathSync: fs.realpathSync };
  Object.assign(fs, realFs);
  try {
    return nodeRequire(path);
  } finally {
    Object.assign(fs, current);
  }
}

/** Loads a module, by its path from this folder, on the first call. Gives undefined outside Node. */
export function lazyInNode<Module>(path: string): () => Module | undefined {
  let loaded: Module | undefined;
  return () => (loaded ??= requireOutsideMocks(path) as Module | undefined);
}

/** The same for a module that also serves in a browser, where it can only be imported up front. */
export async function lazy<Module>(path: string, importNow: () => Promise<Module>): Promise<() => Module> {
  if (nodeRequire) return lazyInNode(path) as () => Module;
  const loaded = await importNow();
  return () => loaded;
}
