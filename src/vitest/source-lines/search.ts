import type { GraphNode, Modules } from './modules.js';

/** Where to look for one failure's lines, and how many may be shown. */
export interface Search {
  modules: Modules;
  /** The project's modules that the test file has imported. */
  imported: readonly GraphNode[];
  test: { path: string; name: string; line: number; node: GraphNode };
  mostLines: number;
}
