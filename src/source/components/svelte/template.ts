import type { Node } from 'oxc-parser';
import { Refusal } from '../../problem.js';
import type { ComponentCode } from '../code.js';
import { dottedName, identifier, templateBlock, templateUse } from '../template-nodes.js';
import type { Code, Fragment, Markup } from './ast.js';

const DECLARING = new Set<string>(['VariableDeclaration', 'FunctionDeclaration']);

function fillsNamedSlot({ attributes = [] }: Markup): boolean {
  return attributes.some(({ type, name }) => type === 'Attribute' && name === 'slot');
}

/** Rewrites markup as the code that it holds. */
export class SvelteTemplate {
  readonly #code: ComponentCode;
  readonly #namedSlotsSeeLets: boolean;

  constructor(code: ComponentCode, version: string) {
    this.#code = code;
    this.#namedSlotsSeeLets = version.startsWith('4.');
  }

  read(nodes: readonly Markup[] = []): Node[] {
    return nodes.flatMap((node) => this.#node(node));
  }

  #node(node: Markup): Node[] {
    const { start, end, name = '' } = node;
    // Where a directive's own name is written, past its `use:` or the like.
    const nameStart = (): number => this.#code.text.indexOf(':', start) + 1;
    switch (node.type) {
      case 'Text':
        return [];
      case 'Comment':
        this.#code.addComment(node.data ?? '', node);
        return [];
      case 'MustacheTag':
      case 'RawMustacheTag':
      case 'AttributeShorthand':
      case 'RenderTag':
      case 'AttachTag':
      case 'Spread':
      case 'EventHandler':
      case 'Class':
        return this.#expression(node.expression);
      case 'Binding':
        return this.#expression(node.expression).map((target) => templateUse([target], 'read-write'));
      case 'Action':
      case 'Transition':
      case 'Animation':
        return [templateUse([dottedName(name, nameStart())], 'call'), ...this.#expression(node.expression)];
      case 'StyleDirective':
      case 'Attribute':
        if (Array.isArray(node.value)) return this.read(node.value);
        return node.type === 'StyleDirective' ? [identifier(name, nameStart())] : [];
      case 'DebugTag':
        return (node.identifiers ?? []).flatMap((code) => this.#expression(code));
      case 'ConstTag':
      case 'DeclarationTag': {
        const opening = node.type === 'ConstTag' ? this.#code.text.indexOf('@', start) : start;
        return this.#code.statements(this.#code.at({ start: opening + 1, end: end - 1 }));
      }
      case 'IfBlock':
      case 'KeyBlock':
        return this.#expression(node.expression).concat(this.#fragment(node), this.#fragment(node.else));
      case 'EachBlock':
        return this.#each(node);
      case 'AwaitBlock':
        return this.#await(node);
      case 'SnippetBlock':
        return [this.#snippet(node)];
      default:
        if (node.attributes) return this.#element(node);
        throw new Refusal(`Has a ${node.type}, which is newer than this version of vitest-explain.`, start);
    }
  }

  #expression(code: Code | null | undefined): Node[] {
    return code ? [this.#code.expression(this.#code.at(code))] : [];
  }

  #pattern(code: Code | null | undefined): Node[] {
    if (!code) return [];
    const end = Math.max(code.end, code.typeAnnotation?.end ?? 0);
    return this.#code.parameters(this.#code.at({ start: code.start, end }));
  }

  /** `{@const}` and snippets are seen only by their siblings and what those hold. */
  #fragment(fragment: Fragment | undefined): Node[] {
    const body = this.read(fragment?.children);
    return body.some(({ type }) => DECLARING.has(type)) ? templateBlock(body) : body;
  }

  #each(node: Markup): Node[] {
    const [list] = this.#expression(node.expression) as [Node];
    const params = this.#pattern(node.context);
    if (node.index) {
      // Svelte gives the index no position.
      const { text } = this.#code;
      const comma = text.indexOf(',', (params[0] ?? list).end);
      params.push(identifier(node.index, text.indexOf(node.index, comma)));
    }
    const body = this.#expression(node.key).concat(this.#fragment(node));
    return [list].concat(templateBlock(body, { params, list }), this.#fragment(node.else));
  }

  #await(node: Markup): Node[] {
    const [value, error] = [this.#pattern(node.value as Code | null), this.#pattern(node.error)];
    return this.#expression(node.expression).concat(
      this.#fragment(node.pending),
      templateBlock(this.#fragment(node.then), { params: value }),
      templateBlock(this.#fragment(node.catch), { params: error, kind: 'catch-binding' }),
    );
  }

  #snippet({ end, expression, children = [] }: Markup): Node {
    const headEnd = this.#code.text.lastIndexOf(')', (children[0]?.start ?? end) - 1) + 1;
    const head = this.#code.at({ start: (expression as Code).start, end: headEnd });
    const declaration = this.#code.only('FunctionDeclaration', head, ['function ', ' {}']);
    const body = { type: 'BlockStatement', start: headEnd, end, body: this.read(children) };
    return { ...declaration, end, body } as Node;
  }

  #let({ start, name = '', expression }: Markup): Node[] {
    return expression ? this.#pattern(expression) : [identifier(name, start + 'let:'.length)];
  }

  #element(node: Markup): Node[] {
    const { type, start, name = '', attributes = [], children = [], tag } = node;
    const isComponent = type === 'InlineComponent';
    const params = attributes.filter((part) => part.type === 'Let').flatMap((part) => this.#let(part));
    const own = [
      isComponent && !name.startsWith('svelte:')
        ? [templateUse([dottedName(name, start + '<'.length)], 'call')]
        : [],
      this.#expression(typeof tag === 'object' ? tag : node.expression),
      this.read(attributes.filter((part) => part.type !== 'Let')),
    ].flat();
    // A component's `let:` is for its default slot. On what fills a slot, it is for that whole element.
    const offersSlot = isComponent && !fillsNamedSlot(node);
    const isApart = (child: Markup): boolean =>
      offersSlot && !this.#namedSlotsSeeLets && params.length > 0 && fillsNamedSlot(child);
    const inner = this.read(children.filter((child) => !isApart(child)));
    // A snippet right inside a component or a boundary is passed to it.
    const passed = inner
      .filter(() => isComponent || type === 'SvelteBoundary')
      .flatMap((part) => (part.type === 'FunctionDeclaration' && part.id ? [{ ...part.id }] : []));
    const body = (offersSlot ? [] : own).concat(inner, passed);
    const hasScope = params.length > 0 || inner.some((part) => DECLARING.has(part.type));
    return (offersSlot ? own : []).concat(
      hasScope ? templateBlock(body, { params, kind: 'parameter' }) : body,
      this.read(children.filter(isApart)),
    );
  }
}
