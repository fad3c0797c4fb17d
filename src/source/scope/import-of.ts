import type { Binding } from './model.js';

export interface Imported {
  from: string;
  /** What that module calls it: an export's name, `default`, or `*` for the whole. */
  name: string;
}

/** Undefined for a binding that is no import. */
export function importOf(binding: Binding | undefined): Imported | undefined {
  const { node, statement } = binding?.declarations[0] ?? {};
  if (statement?.type !== 'ImportDeclaration') return undefined;
  const from = statement.source.value;
  if (node?.type !== 'ImportSpecifier')
    return { from, name: node?.type === 'ImportDefaultSpecifier' ? 'default' : '*' };
  return { from, name: node.imported.type === 'Identifier' ? node.imported.name : node.imported.value };
}
