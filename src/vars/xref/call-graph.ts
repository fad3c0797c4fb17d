import type { FileXref } from './cross-reference.js';
import { GLOBAL, LEXICAL, locationKey, METHOD } from './definition.js';
import type { Section } from './sections.js';
import type { XrefEntry } from './types.js';

export interface GraphNode {
  /** The file, or the package, that it belongs to. */
  module: string;
  name: string;
}

interface GraphEdge {
  from: GraphNode;
  to: GraphNode;
  /** False for the edge from a function to an anonymous one that it holds. */
  isCall: boolean;
}

export interface CallGraph {
  nodes: GraphNode[];
  edges: GraphEdge[];
}

/** Globals, methods that could not be traced, and calls through a variable would only be guesses or noise. */
function isDrawn({ event, kind, package: holder, definition }: XrefEntry): boolean {
  if (event === 'meth') return definition !== undefined;
  if (event !== 'subused' || holder === GLOBAL) return false;
  return holder !== LEXICAL || kind === 'function' || kind === 'class';
}

/** Gathers calls file by file, and joins them up once every function is known. */
export class CallGraphBuilder {
  readonly #calls: [XrefEntry, Section | undefined][] = [];
  readonly #nameAt = new Map<string, string>();

  add({ entries, sections }: FileXref): void {
    const byName = new Map(sections.map((section) => [section.name, section]));
    for (const { location, name } of sections) if (location) this.#nameAt.set(locationKey(location), name);
    for (const entry of entries) {
      const key = entry.event === 'subdef' && locationKey(entry);
      // A function with two names is one node.
      const mainName = key && entry.definition && this.#nameAt.get(locationKey(entry.definition));
      if (key && !this.#nameAt.has(key)) this.#nameAt.set(key, mainName || entry.name);
      const constructor = entry.event === 'formdef' && `${entry.name}.constructor`;
      if (constructor && byName.has(constructor)) this.#nameAt.set(locationKey(entry), constructor);
      if (isDrawn(entry)) this.#calls.push([entry, byName.get(entry.subroutine)]);
    }
  }

  #calleeOf({ package: holder, name, fullName, event, definition }: XrefEntry): GraphNode {
    const known = definition && this.#nameAt.get(locationKey(definition));
    const qualified = event === 'meth' && holder !== METHOD ? `${holder}.${name}` : name;
    return { module: definition?.file ?? holder, name: known ?? fullName ?? qualified };
  }

  build(): CallGraph {
    const nodes = new Map<string, GraphNode>();
    const edges = new Map<string, GraphEdge>();
    const keyOf = ({ module, name }: GraphNode): string => `${module}\0${name}`;
    const intern = (node: GraphNode): GraphNode => {
      if (!nodes.has(keyOf(node))) nodes.set(keyOf(node), node);
      return nodes.get(keyOf(node)) ?? node;
    };
    const join = (from: GraphNode, to: GraphNode, isCall: boolean): boolean => {
      const key = `${keyOf(from)}\0${keyOf(to)}`;
      if (edges.has(key)) return false;
      edges.set(key, { from: intern(from), to: intern(to), isCall });
      return true;
    };
    for (const [call, section] of this.#calls) {
      const here = (name: string): GraphNode => ({ module: call.file, name });
      join(here(call.subroutine), this.#calleeOf(call), true);
      let inner = section;
      while (inner?.writtenIn && join(here(inner.writtenIn.name), here(inner.name), false))
        inner = inner.writtenIn;
    }
    return { nodes: [...nodes.values()], edges: [...edges.values()] };
  }
}
