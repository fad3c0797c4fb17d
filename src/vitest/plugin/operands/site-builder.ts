import type { CallExpression, MemberExpression, NewExpression, Node } from 'oxc-parser';
import type { Lines } from '../../../source/lines.js';
import { type Binding, writes } from '../../../source/scope/model.js';
import { unwrap } from '../../../source/scope/nodes.js';
import { type Part, type Site, type Source, VALUES } from '../../operand-sites.js';
import type { Assertion } from './assertions.js';
import { calleesOf, ON_A_MOCK } from './callees.js';
import type { handoverFinder } from './calls.js';
import { componentsOf, namesIn } from './components.js';
import type { History } from './history.js';
import type { Insertions } from './insertions.js';
import { bare } from '../../../source/syntax/bare.js';
import { bindingsOf, type Names } from './names.js';
import { printedAs } from './printed-as.js';
import type { SecretOrigins } from './secret-origins.js';
import { sourceText } from './source-text.js';

/** How an expression's place limits what may be done to it. */
interface Place {
  /** V8 may quote it in an error's text: it is being called or spread, or is part of what is. */
  quoted?: boolean;
  /** An assignment around it would change its meaning, though one around a part of it may not. */
  fixed?: boolean;
}

/** What all the sites of one file share. */
export interface TestFile {
  code: Insertions;
  names: Names;
  history: History;
  secrets: SecretOrigins;
  lines: Lines;
  handoversOf: ReturnType<typeof handoverFinder>;
  loopVariablesAt: (at: Node) => Node[];
  /** The modules that the file mocks. */
  mocked: readonly string[];
  /** Collects the imports that an error's text or a callee may start with. */
  roots: Set<string>;
}

/** More would never be shown. */
const MOST_PARTS = 30;
const MOST_SIBLINGS = 4;
const LONGEST_ORIGIN = 120;
const CLEARS_MOCKS = /\b(?:mock(?:Clear|Reset|Restore)|(?:clear|reset|restore)AllMocks)\b/;
const LITERAL_NAMES = new Set(['undefined', 'NaN', 'Infinity']);

/** Describes the parts of one assertion, and makes the code note their values. */
export class SiteBuilder {
  /** Statements that note variables which the assertion does not read itself. */
  readonly earlyReads: string[] = [];
  readonly #parts: Part[] = [];
  readonly #code: Insertions;
  readonly #names: Names;
  readonly #file: TestFile;

  constructor(file: TestFile) {
    this.#file = file;
    this.#code = file.code;
    this.#names = file.names;
  }

  build(assertion: Assertion): Site {
    const { subject, second, matcher, name } = assertion;
    const node = bare(subject);
    if (
      node.type === 'ArrowFunctionExpression' &&
      node.params.length === 0 &&
      node.body.type !== 'BlockStatement'
    ) {
      const kind = /Literal/.test(node.body.type) ? 'literal' : 'thunk';
      const thunk: Part = { text: this.#textOf(node.body), kind };
      this.#parts.push(thunk);
      thunk.inputs = this.#readEarly(namesIn(node.body).inputs, name);
    } else {
      this.#add(subject, {});
      this.#follow(node, assertion);
    }
    const check = this.#file.history.earlierCheck(assertion, this.#code.source.slice(node.start, node.end));
    // The same count may be that of other calls.
    const isCleared =
      check && CLEARS_MOCKS.test(this.#code.source.slice(check.host.end, assertion.host.start));
    const earlier =
      !check || isCleared ? undefined : { ...check.proves, line: this.#file.lines.lineAt(check.host.start) };
    const found = this.#file.history
      .earlierQueries(assertion)
      .map(({ text, start }) => ({ text, line: this.#file.lines.lineAt(start) }));
    const foundBefore = found.length > 0 ? found : undefined;
    const secondPart = second && this.#add(second, {});
    const callees = calleesOf(assertion, baseOf(node), this.#file, (variable) =>
      this.#partOf(variable, name),
    );
    const loop = this.#readEarly(this.#file.loopVariablesAt(name), name);
    return {
      matcher,
      earlier,
      foundBefore,
      ...callees,
      loop: loop.length > 0 ? loop : undefined,
      second: secondPart,
      parts: this.#parts,
    };
  }

  #partOf(variable: Node, at: Node): number | undefined {
    if (!this.#names.canReadAgain(variable, at)) return undefined;
    const name = this.#textOf(variable);
    const known = this.#parts.findIndex(({ kind, text }) => kind === 'name' && text === name);
    return known >= 0 ? known : this.#readEarly([variable], at)[0];
  }

  #textOf(node: Node, length?: number): string {
    return sourceText(this.#code.source, node, length);
  }

  #add(written: Node, place: Place): number {
    const node = bare(written);
    const index = this.#parts.length;
    const part: Part = { text: this.#textOf(node), kind: 'other' };
    this.#parts.push(part);
    if (index >= MOST_PARTS) return index;

    const quotedAs = place.quoted ? printedAs(node, this.#names) : undefined;
    // What V8 would quote, and we could not quote for it, is left whole.
    if (place.quoted && !quotedAs && !isLink(node)) {
      if (node.type === 'Literal') this.#describe(part, node, place);
      return index;
    }
    this.#describe(part, node, place);
    if (place.fixed || (place.quoted && !quotedAs) || !this.#isWorthNoting(node, part, index)) return index;

    part.printedAs = quotedAs;
    if (quotedAs?.root) this.#file.roots.add(quotedAs.root);
    const [open, close] = node.type === 'SequenceExpression' ? ['(', '))'] : ['', ')'];
    this.#code.surround(node, `(${VALUES}[${index}]=${open}`, close);
    return index;
  }

  #isWorthNoting(node: Node, { kind }: Part, index: number): boolean {
    if (/Function|Class/.test(node.type) || node.type === 'Super' || node.type === 'MetaProperty')
      return false;
    if (index === 0) return true;
    if (node.type !== 'Identifier') return kind !== 'literal' && !node.type.startsWith('JSX');
    // Not a global, which may be undeclared under `typeof`, nor an enum or a module, which may not exist at run time.
    const imported = this.#names.importOf(node);
    return this.#names.isVariable(node) || (imported !== undefined && imported.name !== '*');
  }

  #describe(part: Part, node: Node, place: Place): void {
    if (node.type === 'ChainExpression') return this.#describe(part, bare(node.expression), place);
    if (node.type === 'Identifier') {
      part.kind = LITERAL_NAMES.has(node.name) ? 'literal' : 'name';
      Object.assign(part, this.#file.secrets.behind(node));
    } else if (node.type === 'Literal') {
      part.kind = 'literal';
      if (!('regex' in node) && !('bigint' in node)) part.value = node.value;
    } else if (node.type === 'MemberExpression') {
      part.kind = 'member';
      this.#describeMember(part, node, place);
    } else if (node.type === 'CallExpression' || node.type === 'NewExpression')
      this.#describeCall(part, node);
    else this.#describeCompound(part, node);
  }

  #describeMember(part: Part, node: MemberExpression, { quoted }: Place): void {
    if (node.optional) part.optional = true;
    // Vite replaces `process.env.MODE` and the like by their spelling, so such a chain stays in one piece.
    if (!this.#isGlobalPath(node.object)) {
      // Past a `?.`, an assignment would end the chain's short cut.
      part.object = this.#add(node.object, { quoted, fixed: hasOptionalLink(node.object) && !node.optional });
    }
    if (node.computed) part.inputs = [this.#add(node.property, { quoted })];
    else part.name = node.property.name;
  }

  #describeCall(part: Part, node: CallExpression | NewExpression): void {
    part.kind = 'call';
    const callee = bare(node.callee);
    if (node.type === 'CallExpression' && callee.type === 'MemberExpression') {
      const object = bare(callee.object);
      // An import with methods is a module in all but name.
      if (object.type === 'Identifier' && this.#names.importOf(object))
        part.name = this.#textOf(callee.property);
      else this.#describeMember(part, callee, { quoted: true });
    }
    // Vite finds `new URL('./a.png', import.meta.url)` and `import.meta.glob(…)` by their spelling.
    if (/import\.meta\.(?:url|glob)/.test(this.#code.source.slice(node.start, node.end))) return;
    part.inputs = node.arguments.flatMap((argument) => this.#addComponent(argument));
    if (part.name === 'every' || part.name === 'some') part.lastItem = this.#noteItemOf(node.arguments[0]);
  }

  /** These methods stop at the item that decides, so that is the last one that the callback gets. */
  #noteItemOf(callback: Node | undefined): number | undefined {
    if (callback?.type !== 'ArrowFunctionExpression' || callback.body.type === 'BlockStatement')
      return undefined;
    const [item] = callback.params;
    if (item?.type !== 'Identifier' || callback.async || this.#names.watchesMemory) return undefined;
    // An assertion in the callback has an array of its own.
    if (/expect|assert/.test(this.#code.source.slice(callback.start, callback.end))) return undefined;
    const index = this.#parts.push({ text: item.name, kind: 'name' }) - 1;
    // The callback may outlive the statement, and with it the array.
    this.#code.surround(
      callback.body,
      `(typeof ${VALUES}=="object"&&(${VALUES}[${index}]=${item.name}),`,
      ')',
    );
    return index;
  }

  #describeCompound(part: Part, node: Node): void {
    const shorthands =
      node.type === 'ObjectExpression'
        ? node.properties.filter((each) => each.type === 'Property' && each.shorthand)
        : [];
    part.inputs = componentsOf(node).flatMap((component) => {
      if (!shorthands.some(({ start }) => start === component.start)) return this.#addComponent(component);
      const name = this.#textOf(component);
      if (name === '__proto__') return [];
      const index = this.#add(component, {});
      this.#code.surround(component, `${name}:`);
      return [index];
    });
    if (('operator' in node && node.type.endsWith('aryExpression')) || node.type === 'LogicalExpression') {
      const isNumber =
        node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal';
      Object.assign(part, {
        kind: isNumber ? 'literal' : 'operator',
        name: (node as { operator: string }).operator,
      });
    } else if (node.type === 'AwaitExpression') part.kind = 'await';
    else if (/^(?:Array|Object)Expression$|^TemplateLiteral$|^JSX/.test(node.type)) part.kind = 'literal';
  }

  #addComponent(node: Node): number[] {
    if (this.#parts.length >= MOST_PARTS) return [];
    if (node.type !== 'SpreadElement') return [this.#add(node, {})];
    // V8 words its complaint about anything but a name differently once that is in an assignment.
    return bare(node.argument).type === 'Identifier' ? [this.#add(node.argument, { quoted: true })] : [];
  }

  #isGlobalPath(written: Node): boolean {
    const node = bare(written);
    if (node.type === 'MemberExpression') return this.#isGlobalPath(node.object);
    return (
      node.type === 'MetaProperty' ||
      (node.type === 'Identifier' && !this.#names.isVariable(node) && !this.#names.importOf(node))
    );
  }

  /** Gives the variable that the subject is, or starts with, the places that gave it its value. */
  #follow(subject: Node, { name: at, matcher }: Assertion): void {
    const base = baseOf(subject);
    const binding = base.type === 'Identifier' ? this.#names.bindingOf(base) : undefined;
    const { node } = binding?.declarations[0] ?? {};
    const part = this.#parts.find(({ kind, text }) => kind === 'name' && text === binding?.name);
    if (!binding || !part || node?.type !== 'VariableDeclarator') return;

    const { history, lines } = this.#file;
    const isConstant = binding.uses.every((use) => !writes(use) || use.start < node.end);
    const elsewhere: Part['elsewhere'] = [];
    for (const setter of isConstant ? [] : history.settersOf(binding, base)) {
      elsewhere.push({ ...this.#sourceOf(setter, at), line: lines.lineAt(setter.start), sets: true });
    }
    const isMock = isConstant && base === subject && ON_A_MOCK.test(matcher);
    for (const line of new Set(
      isMock ? history.usesOf(binding, at).map((start) => lines.lineAt(start)) : [],
    )) {
      elsewhere.push({
        text: lines.textOf(line).trim().slice(0, LONGEST_ORIGIN),
        inputs: [],
        objects: [],
        line,
        sets: false,
      });
    }
    if (elsewhere.length > 0) part.elsewhere = elsewhere;

    const made = node.init && bare(node.init);
    if (
      !isConstant ||
      !made ||
      binding.declarations.length > 1 ||
      /Literal|Function|Class|Array|Object|JSX/.test(made.type)
    )
      return;
    const source = this.#sourceOf(made, at);
    part.origin =
      node.id.type === 'Identifier'
        ? { target: binding.name, ...source }
        : { target: this.#textOf(node.id), ...source, siblings: this.#readEarly(siblingsOf(binding), at) };
  }

  #sourceOf(node: Node, at: Node): Source {
    const { inputs, objects } = namesIn(node);
    return {
      text: this.#textOf(node, LONGEST_ORIGIN),
      inputs: this.#readEarly(inputs, at),
      objects: this.#readEarly(objects, at),
    };
  }

  #readEarly(identifiers: readonly Node[], at: Node): number[] {
    return identifiers
      .filter((identifier) => this.#names.canReadAgain(identifier, at))
      .slice(0, MOST_PARTS)
      .map((identifier) => {
        // The span of a declared name takes in its type.
        const text = (identifier as { name: string }).name;
        const index = this.#parts.push({ text, kind: 'name', ...this.#file.secrets.behind(identifier) }) - 1;
        this.earlyReads.push(`${VALUES}[${index}]=${text}`);
        return index;
      });
  }
}

/** The other names in the pattern that declares a variable. */
function siblingsOf({ scope, declarations: [own] }: Binding): Node[] {
  return bindingsOf(scope)
    .map(({ declarations: [first] }) => first)
    .filter((other) => other !== own && other.node === own.node)
    .map(({ id }) => id)
    .slice(0, MOST_SIBLINGS);
}

/** What a chain starts with: `res` for `(await res.json()).id`. */
function baseOf(written: Node): Node {
  const node = unwrap(written);
  if (node.type === 'AwaitExpression') return baseOf(node.argument);
  if (node.type === 'MemberExpression') return baseOf(node.object);
  return node.type === 'CallExpression' && bare(node.callee).type === 'MemberExpression'
    ? baseOf(node.callee)
    : node;
}

function isLink(node: Node): node is MemberExpression | CallExpression {
  return node.type === 'MemberExpression' || node.type === 'CallExpression';
}

function hasOptionalLink(written: Node): boolean {
  const node = bare(written);
  return (
    isLink(node) &&
    (node.optional || hasOptionalLink(node.type === 'MemberExpression' ? node.object : node.callee))
  );
}
