// The project's own modules that a test file has imported, read and parsed only when they are asked for.
import { basename, relative } from 'node:path';
import type { Node } from 'oxc-parser';
import { decode } from '../../source/files/decode.js';
import { languageOf } from '../../source/language.js';
import { isProblem, loadSource, readBytes, type SourceFile } from '../../source/load.js';
import type { Binding, Span } from '../../source/scope/model.js';
import { childrenOf } from '../../source/syntax/oxc.js';
import { escapeForPattern } from '../../text/escape.js';
import { mockedModulesIn } from '../mocked-modules.js';

/** What is read of a node of Vite's module graph. */
export interface GraphNode {
  file: string | null;
  importedModules: Set<GraphNode>;
  transformResult: { code: string; map: object | null } | null;
}

export interface Module extends SourceFile {
  /** Every node that is there at run time. */
  nodes: Node[];
  parents: Map<Node, Node>;
  /** The comments, and the types that take several lines. */
  remarks: Span[];
}

/** A search that would parse more than this is not worth the wait. */
const MOST_CHARACTERS = 2_000_000;
const OF_TESTS =
  /(?:^|[\\/])(?:tests?|spec|__tests__|__mocks__|fixtures|test-?utils)[\\/.]|\.(?:test|spec)\./i;
const TYPE_ONLY =
  /^TS(?:TypeAnnotation|TypeAlias|Interface|TypeParameter|Declare|LiteralType|UnionType|TypeLiteral)/;

function withNodes(source: SourceFile): Module {
  const parents = new Map<Node, Node>();
  const remarks: Span[] = [...source.comments];
  const waiting: Node[] = [source.program];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    for (const child of childrenOf(node)) {
      if (!TYPE_ONLY.test(child.type)) {
        parents.set(child, node);
        waiting.push(child);
      } else if (source.lines.lineAt(child.start) < source.lines.lineAt(child.end)) remarks.push(child);
    }
  }
  return { ...source, nodes: [...parents.keys()], parents, remarks };
}

/** What a literal, or a piece of a template, stands for. */
export function valueOf(node: Node): unknown {
  if (node.type === 'TemplateElement') return node.value.cooked;
  if (node.type === 'JSXText') return node.value.trim();
  return node.type === 'Literal' ? node.value : undefined;
}

export const patternOf = (text: string): RegExp => new RegExp(escapeForPattern(text));

export const withoutExtension = (path: string): string =>
  path.replaceAll('\\', '/').replace(/(?:\/index)?\.[cm]?[jt]sx?$/, '');

export function bindingOf(identifier: Node, { model }: Module): Binding | undefined {
  return model.references.find(({ start }) => start === identifier.start)?.binding;
}

/** The nodes around one, the nearest first. */
export function ancestorsOf(node: Node, { parents }: Module): Node[] {
  const ancestors: Node[] = [];
  for (let above = parents.get(node); above; above = parents.get(above)) ancestors.push(above);
  return ancestors;
}

/** Keeps each file's text and tree for the failures of one run. */
export class Modules {
  readonly #root: string;
  readonly #texts = new Map<string, string>();
  readonly #imported = new Map<GraphNode, GraphNode[]>();
  readonly #parsed = new Map<string, Module | undefined>();

  constructor(root: string) {
    this.#root = root;
  }

  /** Empty for what is no source file on disk, such as a virtual module. */
  #textOf(path: string): string {
    if (!this.#texts.has(path)) {
      try {
        this.#texts.set(path, languageOf(basename(path)) ? decode(readBytes(path)) : '');
      } catch {
        this.#texts.set(path, '');
      }
    }
    return this.#texts.get(path) as string;
  }

  /** All that a test file imports, at any depth, other than packages, the tests' own helpers and what it mocks. */
  importedBy(test: GraphNode): GraphNode[] {
    const known = this.#imported.get(test);
    if (known) return known;
    // By their endings, since an alias could lead anywhere.
    const mocked = mockedModulesIn(this.#textOf(test.file as string)).map(
      (specifier) => `/${withoutExtension(specifier).replace(/^(?:\.{1,2}\/)+|^[@~#$][^/]*\//, '')}`,
    );
    const isOwn = ({ file, transformResult }: GraphNode): boolean =>
      transformResult !== null &&
      file !== null &&
      !file.includes('/node_modules/') &&
      !mocked.some((ending) => withoutExtension(file).endsWith(ending));
    const found = new Set([test]);
    for (const { importedModules } of found)
      for (const node of importedModules) if (isOwn(node)) found.add(node);
    const imported = [...found].filter(
      ({ file }) => file !== test.file && !OF_TESTS.test(relative(this.#root, file as string)),
    );
    this.#imported.set(test, imported);
    return imported;
  }

  /** Undefined if the file cannot be read or parsed. */
  at(path: string): Module | undefined {
    if (!this.#parsed.has(path)) {
      const [source, language] = [this.#textOf(path), languageOf(path)];
      const file = relative(this.#root, path).replaceAll('\\', '/');
      const loaded = source && language ? loadSource({ file, path, language, source }) : undefined;
      this.#parsed.set(path, loaded && !isProblem(loaded) ? withNodes(loaded) : undefined);
    }
    return this.#parsed.get(path);
  }

  /** The modules whose text has this pattern. None if any of them cannot be searched, since that may be the one. */
  holding(trace: RegExp, among: readonly GraphNode[]): Module[] {
    const paths = new Set<string>();
    let characters = 0;
    for (const { file } of among) {
      const text = this.#textOf(file as string);
      if (!trace.test(text)) continue;
      paths.add(file as string);
      if ((characters += text.length) > MOST_CHARACTERS) return [];
    }
    const modules = [...paths].toSorted().map((path) => this.at(path));
    return modules.every((module) => module !== undefined) ? modules : [];
  }
}
