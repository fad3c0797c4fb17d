import type { Lines } from '../source/lines.js';
import { MAIN } from '../source/scope/model.js';
import type { Routine } from '../source/scope/model.js';

/** `Cart.add`, `<anonymous>:12`, or `(main)` for the code outside any function. */
export function routineName(routine: Routine | undefined, lines: Lines): string {
  if (!routine) return MAIN;
  return routine.name ?? `<anonymous>:${lines.lineAt(routine.start)}`;
}
