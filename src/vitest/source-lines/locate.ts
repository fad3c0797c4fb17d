// Finds a function's source: by the text that it had when it ran, or by the name that other source calls it by.
import { SourceMap, type SourceMapPayload } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import type { Node } from 'oxc-parser';
import { Lines } from '../../source/lines.js';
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

  const { line, column } = new Lines(served).positionAt(offset);
  const entry = new SourceMap(map as SourceMapPayload).findEntry(line - 1, column - 1);
  // The map of a file that was built elsewhere leads to that file's own sources.
  if (!('originalLine' in entry) || basename(entry.originalSource) !== basename(holder.file))
    return undefined;
  const module = modules.at(holder.file);
  const isInHead = (routine: Routine, { lines }: Module): boolean => {
    const body = lines.positionAt(bodyOf(routine).start);
    const beforeBody = body.line - 1 - entry.originalLine || body.column - 1 - entry.originalColumn;
    return lines.lineAt(startOf(routine)) - 1 <= entry.originalLine && beforeBody > 0;
  };
  const [routine] = (module?.model.routines ?? [])
    .filter((each) => isInHead(each, module as Module))
    .toSorted((a, b) => startOf(a) - startOf(b));
  return module && routine && { module, routine };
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
