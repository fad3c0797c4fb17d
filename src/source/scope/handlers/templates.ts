import type { Node } from 'oxc-parser';
import type { TemplateBlock, TemplateUse } from '../../components/template-nodes.js';
import { lookUp } from '../lookup.js';
import { VALUE } from '../model.js';
import type { Place } from '../model.js';
import { dottedPath } from '../nodes.js';
import type { Walk } from '../walk.js';
import { visitOperand } from './operands.js';
import { declarePattern } from './patterns.js';

/** The loop that would declare a template's name in JavaScript: the first is an item, and the others are keys. */
function loopFor({ start, end, list }: TemplateBlock, index: number): Node | undefined {
  const type = index === 0 ? 'ForOfStatement' : 'ForInStatement';
  return (
    list && ({ type, start, end, right: list, body: { type: 'EmptyStatement', start: end, end } } as Node)
  );
}

function visitBlock(walk: Walk, block: TemplateBlock, at: Place): void {
  const { start, end, kind, params, body } = block;
  const inside = walk.enterScope('template', block, at);
  const statement =
    kind === 'variable' ? ({ type: 'VariableDeclaration', kind: 'const', start, end } as Node) : undefined;
  params.forEach((pattern, index) => {
    const loop = loopFor(block, index);
    declarePattern(walk, { kind, pattern, into: inside.scope, node: pattern, statement, loop }, inside);
  });
  walk.visitAll(body, inside);
}

function visitUse(walk: Walk, { spellings, access, isOptional }: TemplateUse, at: Place): void {
  const declared = spellings.filter((node) => {
    const [name = ''] = dottedPath(node) ?? [];
    return lookUp({ name, spaces: VALUE, start: node.start }, at.scope).length > 0;
  });
  for (const node of declared.length > 0 || isOptional ? declared : spellings.slice(-1))
    visitOperand(walk, node, at, access);
}

export const templateHandlers = { TemplateBlock: visitBlock, TemplateUse: visitUse };
