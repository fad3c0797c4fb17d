import type { Lines } from '../source/lines.js';
import type { SourceFile } from '../source/load.js';
import { indirectNamesOf, isMereExport } from '../source/scope/handlers/names.js';
import type { GivenName } from '../source/scope/handlers/names.js';
import { MAIN } from '../source/scope/model.js';
import type { Routine } from '../source/scope/model.js';

const ANONYMOUS = '<anonymous>';

/** `Cart.add`, `<anonymous>:12`, or `(main)` for the code outside any function. */
export function routineName(routine: Routine | undefined, lines: Lines): string {
  if (!routine) return MAIN;
  return routine.name ?? `${ANONYMOUS}:${lines.lineAt(routine.start)}`;
}

/** A name for each function, in source order. One that is taken gets its line, and then its column. */
export function routineNames({ model, lines }: SourceFile): Map<Routine | undefined, string> {
  const names = new Map<Routine | undefined, string>([[undefined, MAIN]]);
  const taken = new Set([MAIN]);
  for (const routine of model.routines.toSorted((a, b) => a.node.start - b.node.start)) {
    const { line, column } = lines.positionAt(routine.start);
    let name = routineName(routine, lines);
    if (taken.has(name) && routine.name !== undefined) name += `:${line}`;
    if (taken.has(name)) name += `:${column}`;
    taken.add(name);
    names.set(routine, name);
  }
  return names;
}

/** Whether it has its name only through a wrapper or another assignment, and not from the language. */
function isNamedIndirectly({ node, start }: Routine): boolean {
  return indirectNamesOf(node).some((given) => given.start === start);
}

/** The further names of a function: `a.x` in `a.x = a.y = function () {}`, `B` in `A = memo(function B() {})`. */
export function otherNamesOf(routine: Routine): GivenName[] {
  const { node, name } = routine;
  const own = node.type === 'FunctionExpression' && node.id && isNamedIndirectly(routine) ? [node.id] : [];
  return [...indirectNamesOf(node), ...own].filter(
    (other) => other.name !== name && !isMereExport(other.name, node),
  );
}

/** `<anonymous>:LINE:COLUMN`, for a function that the language leaves without a name. */
export function placeNameOf(routine: Routine, lines: Lines): string | undefined {
  const { node, name } = routine;
  if (name !== undefined && (!isNamedIndirectly(routine) || ('id' in node && node.id))) return undefined;
  const { line, column } = lines.positionAt(node.start);
  return `${ANONYMOUS}:${line}:${column}`;
}
