import type { Lines } from '../source/lines.js';
import type { SourceFile } from '../source/load.js';
import { MAIN } from '../source/scope/model.js';
import type { Routine } from '../source/scope/model.js';

/** `Cart.add`, `<anonymous>:12`, or `(main)` for the code outside any function. */
export function routineName(routine: Routine | undefined, lines: Lines): string {
  if (!routine) return MAIN;
  return routine.name ?? `<anonymous>:${lines.lineAt(routine.start)}`;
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
