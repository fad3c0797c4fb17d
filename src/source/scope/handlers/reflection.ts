import type { Node } from 'oxc-parser';
import type { Place } from '../model.js';
import { stringValue } from '../nodes.js';
import type { Walk } from '../walk.js';

/** Standard functions that read every field of an object, each with the first argument that it treats so. */
const COPIERS = new Map(
  Object.entries({ stringify: 0, structuredClone: 0, values: 0, entries: 0, assign: 1 }),
);

/** Notes the calls that read an object's members for it: `JSON.stringify(this)`, `bindAll(this, 'run')`. */
export function noteReflection(walk: Walk, callee: string, args: readonly Node[], at: Place): void {
  const firstCopied = COPIERS.get(callee);
  if (firstCopied !== undefined)
    for (const argument of args.slice(firstCopied)) walk.readIndirectly(argument, 'copy', at);
  const object = args[0];
  if (object?.type !== 'ThisExpression') return;
  for (const argument of args.flatMap<Node | null>((node) =>
    node.type === 'ArrayExpression' ? node.elements : [node],
  )) {
    const key = stringValue(argument ?? undefined);
    if (key !== undefined) walk.indirectReads.push({ object, scope: at.scope, by: 'string', key });
  }
}
