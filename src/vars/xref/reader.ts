import type { Node } from 'oxc-parser';
import type { Input } from '../../source/files/inputs.js';
import { displayPath, realPathOf } from '../../source/files/paths.js';
import { languageOf } from '../../source/language.js';
import type { Lines } from '../../source/lines.js';
import { isProblem, loadSource } from '../../source/load.js';
import type { SourceFile } from '../../source/load.js';
import type { Problem } from '../../source/problem.js';
import type { Selector } from '../../source/selectors.js';
import { collect } from './collect.js';
import type { Collected } from './collect.js';
import { definitionsIn } from './definitions.js';
import { exportsOf } from './exports.js';
import type { Exports } from './exports.js';
import { Landmarks } from './landmarks.js';
import { Methods } from './methods.js';

export interface ReadFile extends Collected {
  isSelected: ((offset: number) => boolean) | undefined;
}

export interface Tracer {
  onNode?: (file: string, node: Node, lines: Lines) => void;
  onModel?: (source: SourceFile) => void;
}

/** Parses each file once, whether its own turn or an import of it comes first. */
export class Reader {
  readonly #selector: Selector | undefined;
  readonly #tracer: Tracer;
  readonly #inputAt: Map<string, Input>;
  readonly #exports = new Map<Input, Exports | undefined>();
  readonly #early = new Map<Input, ReadFile | Problem>();

  constructor(inputs: readonly Input[], selector: Selector | undefined, tracer: Tracer) {
    this.#selector = selector;
    this.#tracer = tracer;
    this.#inputAt = new Map(inputs.map((input) => [realPathOf(input.path), input]));
  }

  #read(input: Input): ReadFile | Problem {
    const { onNode, onModel } = this.#tracer;
    const landmarks = new Landmarks();
    const source = loadSource(input, (node, lines) => {
      landmarks.note(node);
      onNode?.(input.file, node, lines);
    });
    if (isProblem(source)) {
      this.#exports.set(input, undefined);
      return source;
    }
    onModel?.(source);
    const definitions = definitionsIn(source);
    const methods = new Methods(source, definitions, landmarks);
    this.#exports.set(input, exportsOf(source, methods));
    return {
      ...collect(source, { definitions, methods, landmarks }),
      isSelected: this.#selector?.(source.program),
    };
  }

  take(input: Input): ReadFile | Problem {
    const read = this.#early.get(input) ?? this.#read(input);
    this.#early.delete(input);
    return read;
  }

  /** Undefined for a module that cannot be read. Outside the target that is no error: the trail just ends. */
  exportsAt(path: string): Exports | undefined {
    const input = this.#inputAt.get(path);
    if (input && !this.#exports.has(input)) this.#early.set(input, this.#read(input));
    if (input) return this.#exports.get(input);
    const language = languageOf(path);
    const landmarks = new Landmarks();
    const source =
      language && loadSource({ file: displayPath(path), path, language }, (node) => landmarks.note(node));
    if (!source || isProblem(source)) return undefined;
    return exportsOf(source, new Methods(source, definitionsIn(source), landmarks));
  }
}
