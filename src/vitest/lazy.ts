import { IN_NODE, onDemand } from '../on-demand.js';

/** Loads a module, by its path from this folder, on the first call. Gives undefined outside Node. */
export function lazyInNode<Module>(path: string): () => Module | undefined {
  return IN_NODE ? onDemand(path, import.meta.url) : () => undefined;
}

/** The same for a module that also serves in a browser, where it can only be imported up front. */
export async function lazy<Module>(path: string, importNow: () => Promise<Module>): Promise<() => Module> {
  if (IN_NODE) return onDemand(path, import.meta.url);
  const loaded = await importNow();
  return () => loaded;
}
