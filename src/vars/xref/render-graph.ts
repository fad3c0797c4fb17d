import { addTo } from '../../add-to.js';
import { countOf, formatCount } from '../../text/count.js';
import { escapeControls } from '../../text/escape.js';
import type { CallGraph, GraphNode } from './call-graph.js';

/** How one graph language spells each part. Nodes go by generated ids, so a name is only ever a label. */
interface Notation {
  open: string[];
  group: (id: string, label: string, nodes: string[]) => string[];
  node: (id: string, label: string) => string;
  edge: (from: string, to: string, isCall: boolean) => string;
  close: string[];
}

function mermaidLabel(text: string): string {
  // Mermaid reads HTML, Markdown and icon names inside a label.
  const asEntity = (character: string): string => `#${character.codePointAt(0)};`;
  return `"${escapeControls(text).replace(/[^\p{L}\p{N} .()/_-]|\b_+|_+\b/gu, (found) => found.replace(/./gu, asEntity)) || ' '}"`;
}

function dotLabel(text: string): string {
  return `"${escapeControls(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

const NOTATIONS = {
  mermaid: {
    open: ['flowchart LR'],
    group: (id, label, nodes) => [`  subgraph ${id}[${mermaidLabel(label)}]`, ...nodes, '  end'],
    node: (id, label) => `    ${id}[${mermaidLabel(label)}]`,
    edge: (from, to, isCall) => `  ${from} ${isCall ? '-->' : '-.->'} ${to}`,
    close: [],
  },
  dot: {
    open: [
      'digraph calls {',
      '  graph [rankdir=LR, fontname=Helvetica, color=gray];',
      '  node [shape=box, style=rounded, fontname=Helvetica];',
    ],
    group: (id, label, nodes) => [
      `  subgraph cluster_${id} {`,
      `    label=${dotLabel(label)};`,
      ...nodes,
      '  }',
    ],
    node: (id, label) => `    ${id} [label=${dotLabel(label)}];`,
    edge: (from, to, isCall) => `  ${from} -> ${to}${isCall ? '' : ' [style=dotted]'};`,
    close: ['}'],
  },
} satisfies Record<string, Notation>;

type GraphFormat = keyof typeof NOTATIONS;

export function isGraphFormat(name: string): name is GraphFormat {
  return Object.hasOwn(NOTATIONS, name);
}

export function renderGraph({ nodes, edges }: CallGraph, format: GraphFormat): string {
  const notation: Notation = NOTATIONS[format];
  const ids = new Map(nodes.map((node, index) => [node, `n${index}`]));
  const idOf = (node: GraphNode): string => ids.get(node) ?? '';
  const groups = new Map<string, string[]>();
  for (const node of nodes) {
    const line = notation.node(idOf(node), node.name);
    addTo(groups, node.module, line);
  }
  const lines = [
    ...notation.open,
    ...[...groups].flatMap(([module, members], index) => notation.group(`m${index}`, module, members)),
    ...edges.map(({ from, to, isCall }) => notation.edge(idOf(from), idOf(to), isCall)),
    ...notation.close,
  ];
  return `${lines.join('\n')}\n`;
}

/** The defaults of Mermaid's `maxEdges` and `maxTextSize`. */
const MERMAID_LIMITS = { edges: 500, characters: 50_000 };

/** Why Mermaid would not draw this graph, if it would not. */
export function mermaidWarning({ edges }: CallGraph, text: string): string | undefined {
  const excess = [
    { size: edges.length, limit: MERMAID_LIMITS.edges, noun: 'edge' },
    { size: text.length, limit: MERMAID_LIMITS.characters, noun: 'character' },
  ].filter(({ size, limit }) => size > limit);
  if (excess.length === 0) return undefined;
  const sizes = excess.map(
    ({ size, limit, noun }) => `${countOf(size, noun)} (its limit is ${formatCount(limit)})`,
  );
  return `By default Mermaid refuses a graph with ${sizes.join(' and ')}. Use --graph dot, or name fewer files.`;
}
