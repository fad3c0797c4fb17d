// Chooses the lines that show a place in the source, with the conditions under which it runs.
import type { Node } from 'oxc-parser';
import { type Binding, contains, type Span, writes } from '../../source/scope/model.js';
import { conditionsAround, exitsBefore } from './conditions.js';
import type { Module } from './modules.js';

export interface Place {
  module: Module;
  node: Node;
}

/** Some lines of one module, under a sentence. */
export interface Passage {
  /** The start of the sentence, which ends in the file and `places`: `total is set at`. */
  says: string;
  module: Module;
  /** The lines that the sentence is about. The others are context. */
  places: number[];
  lines: Set<number>;
  /** The passages before it tell the truth without it. */
  isOptional?: boolean;
}

/** One paragraph of the output. */
export type Excerpt = Passage[];

const MOST_LINES_OF_NODE = 4;
const MOST_ASSIGNMENTS = 2;
const MOST_EXITS = 2;
/** Places that are further apart each get a heading. */
const WIDEST_GAP = 60;
const SAYS_NOTHING = /^[\s)\]};,]*$/;

export const sizeOf = (passages: readonly Passage[]): number =>
  passages.reduce((sum, { lines }) => sum + lines.size, 0);

/** The lines of a span that hold more than closing brackets, comments and types. */
export function codeLinesOf({ start, end }: Span, { lines, remarks, text }: Module): number[] {
  const [first, last] = [lines.lineAt(start), lines.lineAt(Math.max(start, end - 1))];
  const idle = new Set<number>();
  for (const remark of remarks.filter((each) => start < each.end && each.start < end)) {
    const { line, column } = lines.positionAt(remark.start);
    const [before, after] = [text.slice(remark.start - column + 1, remark.start), /.*/y];
    after.lastIndex = remark.end;
    const from = line + Number(!SAYS_NOTHING.test(before));
    const to = lines.lineAt(remark.end - 1) - Number(!SAYS_NOTHING.test(after.exec(text)?.[0] ?? ''));
    for (let each = from; each <= to; each++) idle.add(each);
  }
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (line) => !idle.has(line) && !SAYS_NOTHING.test(lines.textOf(line)),
  );
}

export function closingLinesOf({ start, end }: Span, { lines }: Module): number[] {
  const first = lines.lineAt(start);
  return Array.from({ length: lines.lineAt(end - 1) - first + 1 }, (_, index) => first + index).filter(
    (line) => SAYS_NOTHING.test(lines.textOf(line)) && lines.textOf(line).trim() !== '',
  );
}

/** Those of the lines between two others that `choose` takes. */
export function linesBetween(first: number, last: number, module: Module, choose = codeLinesOf): number[] {
  const { lines } = module;
  return last - first < 2
    ? []
    : choose({ start: lines.startOf(first + 1), end: lines.startOf(last) }, module);
}

/** A node's own lines, and the conditions under which it runs. */
export function linesAround({ module, node }: Place): number[] {
  return [
    ...codeLinesOf(node, module).slice(0, MOST_LINES_OF_NODE),
    ...conditionsAround(node, module).flatMap((span) => codeLinesOf(span, module)),
  ];
}

/** One passage for each run of places that lie near each other, with their earlier exits as far as `most` lines allow. */
export function passagesOf(says: string, places: readonly Place[], most: number): Passage[] {
  const modules = places.map(({ module }) => module);
  const ordered = places.toSorted(
    (a, b) => modules.indexOf(a.module) - modules.indexOf(b.module) || a.node.start - b.node.start,
  );
  const passages: Passage[] = [];
  for (const place of ordered) {
    const { module, node } = place;
    const lines = linesAround(place);
    const last = passages.at(-1);
    const line = module.lines.lineAt(node.start);
    if (last?.module === module && Math.min(...lines) - Math.max(...last.lines) <= WIDEST_GAP) {
      last.places = [...new Set([...last.places, line])];
      for (const each of lines) last.lines.add(each);
    } else passages.push({ says: last ? 'and at' : says, module, places: [line], lines: new Set(lines) });
  }
  for (const { module, node } of ordered) {
    for (const spans of exitsBefore(node, module).slice(0, MOST_EXITS))
      addIfRoom(
        passages,
        module,
        spans.flatMap((span) => codeLinesOf(span, module)),
        most,
      );
  }
  return passages;
}

export function identifierAt(start: number, { nodes }: Module): Node | undefined {
  return nodes.find((node) => node.start === start && node.type === 'Identifier');
}

/** The variables, functions and imports that are read in a span and declared outside it. */
export function bindingsReadIn(span: Span, { model }: Module): Binding[] {
  const read = model.references.filter(({ start, erased }) => contains(span, start) && !erased);
  return [...new Set(read.flatMap(({ binding }) => binding ?? []))].filter(
    ({ kind, declarations: [{ id }] }) =>
      /^(?:variable|function|import)$/.test(kind) && !contains(span, id.start),
  );
}

/** A variable's declaration and its assignments. None if it has many, since some of them would tell half the truth. */
export function definitionOf({ declarations, uses }: Binding, module: Module): number[] {
  const { node, id } = declarations.at(-1) as Binding['declarations'][0];
  const assigned = uses.filter((use) => writes(use) && use.start !== id.start);
  if (assigned.length > MOST_ASSIGNMENTS) return [];
  const assignments = assigned.flatMap(({ start }) => identifierAt(start, module) ?? []);
  const isLoop = module.parents.get(module.parents.get(node) as Node)?.type.startsWith('For');
  return [
    ...(isLoop ? [module.lines.lineAt(node.start)] : codeLinesOf(node, module)),
    ...assignments.flatMap((target) => linesAround({ module, node: module.parents.get(target) ?? target })),
  ];
}

/** Adds lines to the nearest passage of their module, unless all would then have more than `most`. */
export function addIfRoom(passages: readonly Passage[], module: Module, lines: number[], most: number): void {
  const own = passages.filter((each) => each.module === module);
  const added = new Set(lines.filter((line) => !own.some((passage) => passage.lines.has(line))));
  const distanceOf = ({ places: [line = 0] }: Passage): number => Math.abs(line - (lines[0] ?? 0));
  const [nearest] = own.toSorted((a, b) => distanceOf(a) - distanceOf(b));
  if (sizeOf(passages) + added.size <= most) for (const line of added) nearest?.lines.add(line);
}

/** Adds the definitions of the variables that the places read, as far as there is room. */
export function addVariables(passages: readonly Passage[], places: readonly Place[], most: number): void {
  for (const { module, node } of places) {
    for (const binding of bindingsReadIn(node, module).filter(({ kind }) => kind === 'variable'))
      addIfRoom(passages, module, definitionOf(binding, module), most);
  }
}
