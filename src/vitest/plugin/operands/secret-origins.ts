import type { Node } from 'oxc-parser';
import { isSecretName } from '../../../explain/values/secret-names.js';
import type { Binding } from '../../../source/scope/model.js';
import { unwrap } from '../../../source/scope/nodes.js';
import { bare } from '../../../source/syntax/bare.js';
import type { Part } from '../../operand-sites.js';
import { componentsOf } from './components.js';
import type { Names } from './names.js';

type SecretOrigin = Pick<Part, 'secretName' | 'isFromSecret'>;

/** What the declarations of one file show of secrets that go by harmless names. */
export class SecretOrigins {
  readonly #known = new Map<Binding, SecretOrigin>();
  readonly #names: Names;
  readonly #source: string;

  constructor(names: Names, source: string) {
    this.#names = names;
    this.#source = source;
  }

  behind(identifier: Node): SecretOrigin {
    const binding = this.#names.bindingOf(identifier);
    if (!binding) return {};
    if (!this.#known.has(binding)) {
      // A declaration may name its own variable.
      this.#known.set(binding, {});
      this.#known.set(binding, this.#originOf(binding));
    }
    return this.#known.get(binding) ?? {};
  }

  #originOf({ declarations: [{ node, id, loop }] }: Binding): SecretOrigin {
    if (loop?.type === 'ForOfStatement' && this.#drawsOnSecret(loop.right)) return { isFromSecret: true };
    if (node?.type !== 'VariableDeclarator') return {};
    if (node.id.type !== 'Identifier') {
      const key = /([\w$-]+)['"]?\s*:\s*$/.exec(this.#source.slice(node.id.start, id.start).slice(-80))?.[1];
      if (key !== undefined && isSecretName(key)) return { secretName: key };
      const outerKeys = this.#source.slice(node.id.start, id.start).match(/[\w$-]+(?=['"]?\s*:\s*[{[])/g);
      if (outerKeys?.some(isSecretName)) return { isFromSecret: true };
      const isEnvironment = node.init && /\benv$/.test(this.#source.slice(node.init.start, node.init.end));
      return node.init && (isEnvironment || this.#drawsOnSecret(node.init)) ? { isFromSecret: true } : {};
    }
    const secretName = node.init && this.#secretNameOf(node.init);
    if (secretName) return { secretName };
    return node.init && this.#drawsOnSecret(node.init) ? { isFromSecret: true } : {};
  }

  /** The name that an expression ends in, if that is a secret's: `getToken` for `await api.getToken()`. */
  #secretNameOf(written: Node): string | undefined {
    const node = unwrap(written);
    switch (node.type) {
      case 'Identifier':
        return isSecretName(node.name) ? node.name : this.behind(node).secretName;
      case 'MemberExpression':
        return !node.computed && isSecretName(node.property.name) ? node.property.name : undefined;
      case 'CallExpression':
      case 'NewExpression':
        return this.#secretNameOf(node.callee);
      case 'AwaitExpression':
        return this.#secretNameOf(node.argument);
      default:
        return undefined;
    }
  }

  #drawsOnSecret(written: Node): boolean {
    const node = unwrap(written);
    if (this.#secretNameOf(node)) return true;
    if (node.type === 'Identifier') return this.behind(node).isFromSecret === true;
    if (node.type !== 'CallExpression' && node.type !== 'NewExpression')
      return componentsOf(node).some((component) => this.#drawsOnSecret(component));
    const callee = bare(node.callee);
    const given = callee.type === 'MemberExpression' ? [callee.object, ...node.arguments] : node.arguments;
    return given.some((each) => this.#drawsOnSecret(each));
  }
}
