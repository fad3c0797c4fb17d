import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import type { Binding } from '../../source/scope/model.js';
import { unwrap } from '../../source/scope/nodes.js';
import { functionIn } from '../../source/scope/wrappers.js';
import type { XrefKind, XrefLocation } from './types.js';

export const LEXICAL = '(lexical)';
export const GLOBAL = '(global)';
export const METHOD = '(method)';

/** What a name stands for, and the package that it is filed under. */
export interface Meaning {
  package: string;
  kind: XrefKind;
  name: string;
  alias?: string | undefined;
  definition?: XrefLocation | undefined;
  /** For a member call whose target is known: `Cart.add`. */
  fullName?: string | undefined;
  /** For an exported value: the type of the same name. */
  asType?: Meaning | undefined;
}

export function locate({ file, lines }: SourceFile, offset: number): XrefLocation {
  const { line, column } = lines.positionAt(offset);
  return { file, line, column };
}

export function locationKey({ file, line, column }: XrefLocation): string {
  return `${line}:${column}:${file}`;
}

/** Overloads share one definition, as do the names of one function. */
export function isSameDefinition({ definition: a }: Meaning, { definition: b }: Meaning): boolean {
  return a?.file === b?.file && a?.line === b?.line && a?.column === b?.column;
}

/** The declaration of a name, or for a variable its initial value. */
export function declaredValue({ declarations: [{ node, slot }] }: Binding): Node | undefined {
  if (node.type !== 'VariableDeclarator') return node;
  return !slot && node.init ? unwrap(node.init) : undefined;
}

export function kindOf(binding: Binding): XrefKind {
  const { kind } = binding;
  const value = kind === 'variable' ? declaredValue(binding) : undefined;
  if (value?.type === 'ClassExpression') return 'class';
  return value && functionIn(value) ? 'function' : kind;
}

export function meaningOf(binding: Binding, source: SourceFile, pkg: string): Meaning {
  const definition = locate(source, binding.declarations[0].id.start);
  return { package: pkg, kind: kindOf(binding), name: binding.name, definition };
}
