import { readFileSync, statSync } from 'node:fs';
import type { Stats } from 'node:fs';
import type { Node } from 'oxc-parser';
import { parseComponent } from './components/read.js';
import { decode, stripByteOrderMark } from './files/decode.js';
import type { Input } from './files/inputs.js';
import { Lines } from './lines.js';
import { messageOf } from '../text/message.js';
import { Refusal } from './problem.js';
import type { Problem } from './problem.js';
import { buildScopeModel } from './scope/build.js';
import type { ScopeModel } from './scope/model.js';
import { MAX_BYTES, tooManyBytes } from './syntax/limits.js';
import { parse } from './syntax/parse.js';
import type { Syntax } from './syntax/parse.js';

export interface SourceFile extends Syntax {
  file: string;
  path: string;
  lines: Lines;
  model: ScopeModel;
}

export function readBytes(path: string, known?: Stats): Buffer {
  try {
    const stats = known ?? statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new Refusal('Is not a regular file.');
    if (stats.size > MAX_BYTES) throw tooManyBytes();
    return readFileSync(path);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(`Cannot be read: ${messageOf(error)}`);
  }
}

function wholeTextOf({ path, source, bytes }: Input): string {
  if (source === undefined) return decode(bytes ?? readBytes(path));
  if (Buffer.byteLength(source) > MAX_BYTES) throw tooManyBytes();
  return stripByteOrderMark(source);
}

/** The text of a file for another tool, such as TypeScript, which can make nothing of a component. */
export function textOf(input: Input): string {
  if (input.language.framework) throw new Refusal('Is a component, and not JavaScript or TypeScript.');
  return wholeTextOf(input);
}

/** Reads, parses and models one file, or says why it cannot. The code is never run. */
export function loadSource(input: Input, onNode?: (node: Node, lines: Lines) => void): SourceFile | Problem {
  const { file, path, language } = input;
  let text = '';
  try {
    text = wholeTextOf(input);
    const lines = new Lines(text);
    const syntax = language.framework
      ? parseComponent(text, language.framework, path)
      : parse(text, language);
    const model = buildScopeModel(syntax, onNode && ((node) => onNode(node, lines)));
    return { ...syntax, file, path, lines, model };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const position = error.offset === undefined ? {} : new Lines(text).positionAt(error.offset);
    return { file, ...position, message: error.message };
  }
}

export function isProblem(loaded: SourceFile | Problem): loaded is Problem {
  return 'message' in loaded;
}
