import type { Node } from 'oxc-parser';
import { isFunction, keyName, stringValue, unwrap } from '../../source/scope/nodes.js';
import type { NodeOf } from '../../source/scope/nodes.js';

/** Syntax that can make a function the member of something. */
export type Store = NodeOf<
  'AssignmentExpression' | 'ObjectExpression' | 'ClassDeclaration' | 'ClassExpression' | 'CallExpression'
>;

/** What the cross-reference needs and the scope model does not keep, noted as the model's walk passes each node. */
export class Landmarks {
  /** Each comes before those inside it. The calls are those of `Object.assign`. */
  readonly stores: Store[] = [];
  /** Where the names are that an index follows: `list` in `list[0]`, `rows` in `table.rows[i]`. */
  readonly indexed = new Set<number>();
  /** The module that each parameter of an `import('m').then(…)` receives. */
  readonly thenParameters = new Map<Node, string>();

  note(node: Node): void {
    switch (node.type) {
      case 'AssignmentExpression':
      case 'ObjectExpression':
      case 'ClassDeclaration':
      case 'ClassExpression':
        this.stores.push(node);
        break;
      case 'MemberExpression':
        if (node.computed && stringValue(node.property) === undefined) this.#noteIndex(unwrap(node.object));
        break;
      case 'CallExpression':
        this.#noteCall(node);
        break;
      default:
    }
  }

  #noteIndex(object: Node): void {
    if (object.type === 'Identifier') this.indexed.add(object.start);
    else if (object.type === 'MemberExpression' && keyName(object.property, object.computed) !== undefined)
      this.indexed.add(object.property.start);
  }

  #noteCall(call: NodeOf<'CallExpression'>): void {
    const callee = unwrap(call.callee);
    const [first] = call.arguments;
    if (callee.type !== 'MemberExpression' || !first) return;
    const [object, name] = [unwrap(callee.object), keyName(callee.property, callee.computed)];
    if (name === 'assign' && keyName(object) === 'Object') this.stores.push(call);
    if (name !== 'then' || object.type !== 'ImportExpression') return;
    const [specifier, callback] = [stringValue(object.source), unwrap(first)];
    const parameter =
      isFunction(callback) && 'params' in callback ? (callback.params as Node[])[0] : undefined;
    if (specifier !== undefined && parameter && parameter.type !== 'RestElement')
      this.thenParameters.set(parameter, specifier);
  }
}
