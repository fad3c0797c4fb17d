import type { Node } from 'oxc-parser';
import { Refusal } from '../../problem.js';
import type { Excerpt } from '../../syntax/excerpt.js';
import type { ComponentCode } from '../code.js';
import { dottedName, identifier, templateBlock, templateUse } from '../template-nodes.js';
import { ATTRIBUTE, COMMENT, COMPONENT_TAG, DIRECTIVE, ELEMENT, INTERPOLATION, NATIVE_TAG } from './ast.js';
import type { Attribute, Child, Content, Directive, Element } from './ast.js';
import { decodedExcerpt, partOf, spanOf } from './content.js';

const BUILT_IN_DIRECTIVES = new Set(
  'bind cloak else else-if for html if is memo model on once pre show slot text'.split(' '),
);
const LOOP_KEYWORD = /\s(?:in|of)\s/;
const NO_PART_OF_ALIASES = /^\s*\(?[\s,]*|,(?=\s*,[^\]]*$)|\)\s*$/g;

function camelize(name: string): string {
  return name.replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase());
}

/** The names that Vue tries for a tag or a directive, the usual one last. */
function spellingsOf(written: string, start: number, usual: 'camel' | 'pascal' = 'pascal'): Node[] {
  const [head = '', ...members] = written.split('.');
  const camel = camelize(head);
  const pascal = camel.charAt(0).toUpperCase() + camel.slice(1);
  const heads = new Set(usual === 'camel' ? [pascal, camel] : [camel, pascal]);
  return [...heads].map((name) => dottedName([name, ...members].join('.'), start));
}

/** Rewrites a template as the code that it holds. */
export class VueTemplate {
  readonly #code: ComponentCode;
  readonly #knowsNativeTags: boolean;

  constructor(code: ComponentCode, version: string) {
    this.#code = code;
    // Before 3.4, the parser takes every tag for one of HTML's.
    this.#knowsNativeTags = !/^3\.[23]\./.test(version);
  }

  read(children: readonly Child[]): Node[] {
    return children.flatMap((child) => {
      if (child.type === ELEMENT) return this.#element(child);
      if (child.type === INTERPOLATION) return this.#expression(child.content);
      if (child.type === COMMENT) this.#code.addComment(child.content, spanOf(child));
      return [];
    });
  }

  #excerpt(content: Content | undefined): Excerpt | undefined {
    return content?.content.trim() ? decodedExcerpt(this.#code.text, content) : undefined;
  }

  #expression(content: Content | undefined): Node[] {
    const excerpt = this.#excerpt(content);
    return excerpt ? [this.#code.expression(excerpt)] : [];
  }

  /** From the outside in: `v-if`, then `v-for`, then the tag and its attributes, then a slot's props. */
  #element(element: Element): Node[] {
    const find = (...names: string[]): Directive | undefined =>
      element.props.find((prop): prop is Directive => prop.type === DIRECTIVE && names.includes(prop.name));
    const [condition, loop, slot] = [find('if', 'else-if'), find('for'), find('slot')];
    const own = element.props
      .filter((prop) => prop !== condition && prop !== loop)
      .flatMap((prop) => (prop.type === ATTRIBUTE ? this.#attribute(prop) : this.#directive(prop)));
    const props = this.#excerpt(slot?.exp);
    const children = this.read(element.children);
    const inner = props
      ? templateBlock(children, { params: this.#code.parameters(props), kind: 'parameter' })
      : children;
    const whole = this.#tag(element).concat(own, inner);
    const head = this.#excerpt(loop?.exp);
    return this.#expression(condition?.exp).concat(head ? this.#loop(head, whole) : whole);
  }

  #tag(element: Element): Node[] {
    const { tag, tagType, props } = element;
    const isDynamic =
      /^[cC]omponent$/.test(tag) &&
      props.some((prop) => ('arg' in prop ? prop.arg?.content : prop.name) === 'is');
    const mayBeComponent = tagType === NATIVE_TAG && !this.#knowsNativeTags;
    if (isDynamic || (tagType !== COMPONENT_TAG && !mayBeComponent)) return [];
    return [templateUse(spellingsOf(tag, spanOf(element).start + '<'.length), 'call', mayBeComponent)];
  }

  #attribute({ name, value }: Attribute): Node[] {
    const excerpt = name === 'ref' || name === 'is' ? this.#excerpt(value) : undefined;
    if (!excerpt) return [];
    const { code, place } = excerpt;
    if (name === 'ref') return [templateUse([identifier(code, place(0))], 'write', true)];
    const prefix = 'vue:'.length;
    return code.startsWith('vue:')
      ? [templateUse(spellingsOf(code.slice(prefix), place(prefix)), 'call')]
      : [];
  }

  #directive(directive: Directive): Node[] {
    const { name, arg } = directive;
    const own = BUILT_IN_DIRECTIVES.has(name)
      ? []
      : [templateUse(spellingsOf(`v-${name}`, spanOf(directive).start, 'camel'), 'call')];
    return own.concat(arg?.isStatic ? [] : this.#expression(arg), this.#valueOf(directive));
  }

  #valueOf({ name, arg, exp }: Directive): Node[] {
    const excerpt = this.#excerpt(exp);
    if (name === 'bind' && !exp && arg?.isStatic)
      return [identifier(camelize(arg.content), spanOf(arg).start)];
    if (!excerpt || name === 'slot') return [];
    if (name === 'on') return this.#handler(excerpt);
    const value = this.#code.expression(excerpt);
    return [name === 'model' ? templateUse([value], 'read-write') : value];
  }

  /** A handler is an expression, or else statements. */
  #handler(excerpt: Excerpt): Node[] {
    try {
      return [this.#code.expression(excerpt)];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return [this.#code.only('ExpressionStatement', excerpt, ['async () => {', '\n}']).expression];
    }
  }

  #loop(head: Excerpt, body: Node[]): Node[] {
    const keyword = LOOP_KEYWORD.exec(head.code);
    if (!keyword) throw new Refusal('Syntax error: v-for has no "in" or "of"', head.place(0));
    const list = this.#code.expression(partOf(head, keyword.index + keyword[0].length));
    // The brackets are optional, and a name may be left out, as in `(value, , index)`.
    const code = head.code
      .slice(0, keyword.index)
      .replace(NO_PART_OF_ALIASES, (text) => ' '.repeat(text.length));
    const params = this.#code.parameters({ code, place: head.place });
    return [list, ...templateBlock(body, { params, list })];
  }
}
