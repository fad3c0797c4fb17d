import type { Comment, Node, Program } from 'oxc-parser';
import type { Language } from '../language.js';
import { Refusal } from '../problem.js';
import type { Span } from '../scope/model.js';
import type { NodeOf } from '../scope/nodes.js';
import { excerptOf, parseExcerpt } from '../syntax/excerpt.js';
import type { Excerpt, Wrapping } from '../syntax/excerpt.js';
import type { Conventions, Syntax } from '../syntax/parse.js';
import { identifier } from './template-nodes.js';

const DIALECTS = new Map<string, Language['dialect']>([
  ['js', 'jsx'],
  ['javascript', 'jsx'],
  ['jsx', 'jsx'],
  ['ts', 'ts'],
  ['typescript', 'ts'],
  ['tsx', 'tsx'],
]);

// Most expressions are one name. Vue lets it be a reserved word, as in `:for="for"`.
const PLAIN_NAME = /^(?!(?:true|false|null|this)$)[A-Za-z_$][\w$]*$/;

/** The dialect of a component, from the `lang` of its scripts. TypeScript in one holds for all. */
function dialectOf(langs: readonly (string | undefined)[]): Language['dialect'] {
  const dialects = langs.map((lang = 'js') => {
    const dialect = DIALECTS.get(lang.toLowerCase());
    if (dialect) return dialect;
    throw new Refusal(`Its script is in "${lang}", which is not supported. Leave it out of the target.`);
  });
  return dialects.find((dialect) => dialect !== 'jsx') ?? 'jsx';
}

/**
 * Parses the pieces of code in one component. The framework's compiler says where they are,
 * and the parser of all other files reads them, so that they make one tree of one kind.
 */
export class ComponentCode {
  readonly text: string;
  readonly #dialect: Language['dialect'];
  readonly #comments = new Map<number, Comment>();

  constructor(text: string, langs: readonly (string | undefined)[]) {
    this.text = text;
    this.#dialect = dialectOf(langs);
  }

  at({ start, end }: Span): Excerpt {
    return excerptOf(this.text.slice(start, end), start);
  }

  addComment(value: string, { start, end }: Span): void {
    this.#comments.set(start, { type: 'Block', value, start, end });
  }

  statements(excerpt: Excerpt, wrapping?: Wrapping): Node[] {
    const { body, comments } = parseExcerpt(excerpt, this.#dialect, wrapping);
    for (const comment of comments) this.#comments.set(comment.start, comment);
    return body;
  }

  /** The one node that a wrapped excerpt makes. Unbalanced brackets could make it another, or several. */
  only<Type extends Node['type']>(type: Type, excerpt: Excerpt, wrapping: Wrapping): NodeOf<Type> {
    const [node, extra] = this.statements(excerpt, wrapping);
    if (node?.type === type && !extra) return node as NodeOf<Type>;
    throw new Refusal('Syntax error: Unbalanced brackets', excerpt.place(0));
  }

  expression(excerpt: Excerpt): Node {
    if (PLAIN_NAME.test(excerpt.code)) return identifier(excerpt.code, excerpt.place(0));
    return this.only('ExpressionStatement', excerpt, ['(', '\n)']).expression;
  }

  parameters(excerpt: Excerpt): Node[] {
    return this.only('FunctionDeclaration', excerpt, ['async function f(', '\n) {}']).params;
  }

  /** The list in a `generic` or `generics` attribute. */
  typeParameters(excerpt: Excerpt): Node[] {
    if (excerpt.code.trim() === '' || this.#dialect === 'jsx') return [];
    const { typeParameters } = this.only('FunctionDeclaration', excerpt, ['function f<', '\n>() {}']);
    return typeParameters ? [typeParameters] : [];
  }

  /** The scripts must come first in `body`, so that a template finds their names declared. */
  toSyntax(body: Node[], conventions: Conventions): Syntax {
    const { text } = this;
    const program = {
      type: 'Program',
      start: 0,
      end: text.length,
      body,
      sourceType: 'module',
      hashbang: null,
    };
    return {
      text,
      language: { dialect: this.#dialect, moduleKind: 'module' },
      program: program as Program,
      comments: [...this.#comments.values()].toSorted((a, b) => a.start - b.start),
      conventions,
    };
  }
}
