import type { Node } from 'oxc-parser';
import type { Lines } from '../../source/lines.js';
import type { SourceFile } from '../../source/load.js';
import type { Binding, Reference, Scope } from '../../source/scope/model.js';
import { escapeControls } from '../../text/escape.js';

function stamp(file: string, offset: number, lines: Lines): string {
  const { line, column } = lines.positionAt(offset);
  return `${file}:${line}:${column}`;
}

export function traceNode(file: string, node: Node, lines: Lines): string {
  return escapeControls(`${stamp(file, node.start, lines)} ${node.type}`);
}

/** Each scope entered and left, each name declared and each name looked up, in source order. */
export function traceScopes({ file, lines, model }: SourceFile): string[] {
  const describe = ({ kind, start }: Scope): string => `${kind} scope of line ${lines.lineAt(start)}`;
  const declared = ({ kind, name, scope }: Binding): string =>
    `declare ${kind} ${name} in ${describe(scope)}`;
  const resolved = ({ name, access, binding }: Reference): string =>
    `${access} ${name}, ${binding ? `found in ${describe(binding.scope)}` : 'a global'}`;
  const steps = [
    ...model.scopes
      .toReversed()
      .filter(({ start, end }) => end > start)
      .map((scope) => [scope.end, `leave ${describe(scope)}`] as const),
    ...model.scopes.map((scope) => [scope.start, `enter ${describe(scope)}`] as const),
    ...model.bindings.flatMap((binding) =>
      binding.declarations.map(({ id }) => [id.start, declared(binding)] as const),
    ),
    ...model.references.map((reference) => [reference.start, resolved(reference)] as const),
  ];
  return steps
    .toSorted(([a], [b]) => a - b)
    .map(([offset, step]) => escapeControls(`${stamp(file, offset, lines)} ${step}`));
}
