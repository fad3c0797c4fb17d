import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import type { BindingKind } from '../../source/scope/binding-kind.js';
import { keyName } from '../../source/scope/nodes.js';
import { otherNamesOf } from '../routine-name.js';
import { locate } from './definition.js';
import type { Mention } from './mention.js';
import { DEFINITIONS_SECTION } from './sections.js';
import type { XrefKind } from './types.js';

export const TYPE_KINDS: ReadonlySet<BindingKind> = new Set(['class', 'type', 'enum', 'namespace']);

/** The keys of methods that have no body: overloads, and those that are abstract, ambient or in an interface. */
function signatureKeys(node: Node): Node[] {
  if (node.type !== 'ClassDeclaration' && node.type !== 'TSInterfaceDeclaration') return [];
  return node.body.body.flatMap((member: Node) => {
    const isSignature =
      member.type === 'TSMethodSignature' ||
      ('kind' in member &&
        'value' in member &&
        (member.value as Node).type === 'TSEmptyBodyFunctionExpression');
    return isSignature && 'key' in member && !member.computed ? [member.key] : [];
  });
}

/** The `(definitions)` of a file: its functions, methods and types. */
export function definitionsIn(source: SourceFile): Mention[] {
  const mentions: Mention[] = [];
  const define = (name: string, kind: XrefKind, offset: number, first = offset): void => {
    const meaning = { package: source.file, kind, name, definition: locate(source, first) };
    const event = kind === 'function' || kind === 'method' ? 'subdef' : 'formdef';
    mentions.push({ section: DEFINITIONS_SECTION, offset, event, meaning });
  };

  const declared = new Set<Node>();
  const firstSignature = new Map<string, number>();
  for (const binding of source.model.bindings) {
    for (const { kind, id, node, formal } of binding.declarations) {
      if (!TYPE_KINDS.has(kind) && (kind !== 'function' || formal)) continue;
      declared.add(node);
      define(binding.name, kind, id.start, binding.declarations[0].id.start);
      for (const key of signatureKeys(node)) {
        const name = `${binding.name}.${keyName(key) ?? source.text.slice(key.start, key.end)}`;
        firstSignature.set(name, firstSignature.get(name) ?? key.start);
        define(name, 'method', key.start, firstSignature.get(name));
      }
    }
  }
  const kindOf = (name: string): XrefKind =>
    /[.[]/.test(name) && name !== 'module.exports' ? 'method' : 'function';
  for (const routine of source.model.routines) {
    const { name, start, node } = routine;
    if (name === undefined || declared.has(node)) continue;
    define(name, kindOf(name), start, firstSignature.get(name));
    for (const other of otherNamesOf(routine)) define(other.name, kindOf(other.name), other.start, start);
  }
  return mentions;
}
