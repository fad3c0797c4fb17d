import type { Node } from 'oxc-parser';
import type { Part } from '../../operand-sites.js';
import { bare } from '../../../source/syntax/bare.js';
import type { Names } from './names.js';

/**
 * What V8 calls an expression in "a.b(...).c is not a function". Undefined where that is not certain:
 * such an expression must not be replaced where V8 might quote it.
 */
export function printedAs(expression: Node, names: Names): Part['printedAs'] {
  const node = bare(expression);
  const followedBy = (inner: Node, suffix: string): Part['printedAs'] => {
    const start = printedAs(inner, names);
    return start && { ...start, rest: start.rest + suffix };
  };
  switch (node.type) {
    case 'Identifier':
      return names.importOf(node) ? { root: node.name, rest: '' } : { rest: node.name };
    case 'AwaitExpression':
    case 'NewExpression':
      return { rest: '(intermediate value)' };
    case 'CallExpression': {
      const callee = bare(node.callee);
      if (node.optional) return undefined;
      // Vite rewrites a call of an import in another way than a read of it.
      if (callee.type === 'Identifier' && names.importOf(callee))
        return { root: `${callee.name}()`, rest: '(...)' };
      return followedBy(callee, '(...)');
    }
    case 'MemberExpression': {
      const key = bare(node.property);
      if (node.optional) return undefined;
      if (!node.computed)
        return key.type === 'Identifier' ? followedBy(node.object, `.${key.name}`) : undefined;
      if (key.type === 'Identifier' && names.isVariable(key)) return followedBy(node.object, `[${key.name}]`);
      return key.type === 'Literal' && /^\d{1,9}$/.test(key.raw ?? '')
        ? followedBy(node.object, `[${key.value}]`)
        : undefined;
    }
    default:
      return undefined;
  }
}
