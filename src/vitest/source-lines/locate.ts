// Finds a function's source: by the text that it had when it ran, or by the name that other source calls it by.
import { SourceMap, type SourceMapPayload } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import type { Node } from 'oxc-parser';
import { Lines, type Position } from '../../source/lines.js';
import { importOf } from '../../source/scope/import-of.js';
import { type Binding, type Routine, writes } from '../../source/scope/model.js';
import { unwrap } from '../../source/scope/nodes.js';
import { type Callable, LONGEST_CODE } from '../leads.js';
import { type Module, withoutExtension } from './modules.js';
import type { Search } from './search.js';

export interface Located {
  module: Module;
  routine: Routine;
}

export const bodyOf = ({ node }: Routine): Node => (node as { body: Node }).body;
export const startOf = ({ node, start }: Routine): number => Math.min(node.start, start);

/** Undefined unless exactly one place in the imported modules has that text. */
export function locate({ code }: Callable, { imported, modules }: Search): Located | undefined {
  const [holder, rival] = imported.filter(({ transformResult }) => transformResult?.code.includes(code));
  const { code: served = '', map } = holder?.transformResult ?? {};
  const offset = served.indexOf(code);
  if (!holder?.file || rival || !map || served.includes(code, offset + 1)) return undefined;
  // `(x) => x` is also the start of `(x) => x * 2`.
  const isEnd = code.endsWith('}') || /^ ?(?:[,;)\]}\r\n]|$)/.test(served.slice(offset + code.length));
  if (code.length < LONGEST_CODE && !isEnd) return undefined;

  const [servedLines, sourceMap] = [new Lines(served), new SourceMap(map as SourceMapPayload)];
  const originOf = (index: number): Position | undefined => {
    const { line, column } = servedLines.positionAt(offset + index);
    const entry = sourceMap.findEntry(line - 1, column - 1);
    // The map of a file that was built elsewhere leads to that file's own sources.
    return 'originalLine' in entry && basename(entry.originalSource) === basename(holder.file as string)
      ? { line: entry.originalLine + 1, column: entry.originalColumn + 1 }
      : undefined;
  };
  const module = modules.at(holder.file);
  if (!module) return undefined;
  const { lines, model } = module;
  const pastBody = (routine: Routine, { line, column }: Position): number => {
    const body = lines.positionAt(bodyOf(routine).start);
    return line - body.line || column - body.column;
  };
  const start = originOf(0);
  const [routine] = model.routines
    .filter((each) => start && lines.lineAt(startOf(each)) <= start.line && pastBody(each, start) < 0)
    .toSorted((a, b) => startOf(a) - startOf(b));
  // A class field that has been moved into the constructor is mapped only from its first word on.
  const arrow = /^(?:async )?\([^()]*\) => /.exec(code);
  const body = arrow && originOf(arrow[0].length);
  const found = routine ?? model.routines.find((each) => body && pastBody(each, body) === 0);
  return found && { module, routine: found };
}

/** The function that a binding stands for, in its own module or in the one that it is imported from by a relative path. */
export function locateBinding(binding: Binding, module: Module, search: Search): Located | undefined {
  const imported = importOf(binding);
  if (imported) {
    const wanted =
      imported.from.startsWith('.') && withoutExtension(resolve(dirname(module.path), imported.from));
    const [node, rival] = search.imported.filter(({ file }) => withoutExtension(file as string) === wanted);
    const home = node && !rival ? search.modules.at(node.file as string) : undefined;
    const exported = home?.model.root.bindings?.get(imported.name)?.find((each) => each.exported);
    return home && exported && !importOf(exported) ? locateBinding(exported, home, search) : undefined;
  }
  const { node, id } = binding.declarations.at(-1) as Binding['declarations'][0];
  if (binding.uses.some((use) => writes(use) && use.start !== id.start)) return undefined;
  const value = node.type === 'VariableDeclarator' && node.init ? unwrap(node.init) : node;
  const routine = module.model.routines.find((each) => each.node === value);
  return routine && { module, routine };
}
