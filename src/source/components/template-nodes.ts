import type { Node } from 'oxc-parser';
import type { BindingKind } from '../scope/binding-kind.js';
import type { Access, Span } from '../scope/model.js';

// A template is rewritten as its expressions, in the two kinds of node below. They are typed as
// the parser's own nodes, so that they can stand in one tree with the scripts.

/** Markup that has a scope of its own. */
export interface TemplateBlock extends Span {
  type: 'TemplateBlock';
  /** What it declares, each a pattern. */
  params: Node[];
  kind: BindingKind;
  /** What a loop runs over. It stands before the block, outside its scope. */
  list: Node | undefined;
  body: Node[];
}

/** A use that only the markup around it shows, as of a tag's component or a two-way binding. */
export interface TemplateUse extends Span {
  type: 'TemplateUse';
  /** Those that are declared are used. If none is, the last is a global, unless the use is optional. */
  spellings: Node[];
  access: Access;
  isOptional: boolean;
}

export const TEMPLATE_KEYS: Readonly<Record<string, string[]>> = {
  TemplateBlock: ['params', 'body'],
  TemplateUse: ['spellings'],
};

export function identifier(name: string, start: number): Node {
  return { type: 'Identifier', name, start, end: start + name.length } as Node;
}

/** `a.b.c`, as written at `start`. */
export function dottedName(text: string, start: number): Node {
  const [first = '', ...members] = text.split('.');
  return members.reduce(
    (object, name) => {
      const property = identifier(name, object.end + 1);
      const member = { type: 'MemberExpression', object, property, computed: false, optional: false };
      return { ...member, start, end: property.end } as Node;
    },
    identifier(first, start),
  );
}

export function templateUse(spellings: Node[], access: Access, isOptional = false): Node {
  const { start, end } = spellings[0] as Node;
  const node: TemplateUse = { type: 'TemplateUse', start, end, spellings, access, isOptional };
  return node as unknown as Node;
}

/** A scope around `body`. There is none to give where it would hold nothing. */
export function templateBlock(
  body: Node[],
  { params = [], kind = 'variable', list }: Partial<Pick<TemplateBlock, 'params' | 'kind' | 'list'>> = {},
): Node[] {
  const parts = params.concat(body);
  if (parts.length === 0) return [];
  const start = parts.reduce((least, part) => Math.min(least, part.start), Infinity);
  const end = parts.reduce((most, part) => Math.max(most, part.end), 0);
  const node: TemplateBlock = { type: 'TemplateBlock', start, end, params, kind, list, body };
  return [node as unknown as Node];
}
