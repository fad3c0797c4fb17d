import type { Node } from 'oxc-parser';
import { Refusal } from '../../problem.js';
import { contains } from '../../scope/model.js';
import type { Span } from '../../scope/model.js';
import { excerptOf } from '../../syntax/excerpt.js';
import type { Syntax } from '../../syntax/parse.js';
import { ComponentCode } from '../code.js';
import type { Compiler } from '../compiler.js';
import type { Root, Script, SvelteCompiler } from './ast.js';
import { svelteConventions } from './conventions.js';
import { SvelteTemplate } from './template.js';

const ATTRIBUTES = String.raw`(?:\s(?:[^>"']|"[^"]*"|'[^']*')*)?`;
const FOREIGN_TEMPLATE = String.raw`template(?=\s[^>]*\b(?:lang\s*=\s*["']?(?!html)\w|src\s*=))`;
// A comment is matched only so that no block is seen inside it.
const BLOCK = String.raw`<!--[^]*?-->|(<(script|style|${FOREIGN_TEMPLATE})${ATTRIBUTES}(?<!/)>)([^]*?)(?=</\2\s*>)`;

/** Blanks what a preprocessor would rewrite, such as TypeScript, Sass or Pug, since Svelte cannot parse it. */
function withoutBlocks(text: string): { markup: string; isReadable: boolean } {
  let isReadable = true;
  const markup = text.replace(new RegExp(BLOCK, 'g'), (whole, opening?: string, name?: string) => {
    if (name === 'template') isReadable = false;
    return opening?.padEnd(whole.length) ?? whole;
  });
  return { markup, isReadable };
}

/** Blanking may go astray at a `<script>` inside a string, so the text as written gets a try too. */
function parseMarkup(markup: string, text: string, compiler: Compiler): Root {
  const svelte = compiler.load() as SvelteCompiler;
  const errors: unknown[] = [];
  for (const candidate of new Set([markup, text])) {
    try {
      return svelte.parse(candidate);
    } catch (error) {
      errors.push(error);
    }
  }
  const { message, start } = errors[0] as Error & { start?: { character: number } };
  if (/call stack/.test(message)) throw errors[0];
  throw new Refusal(`Syntax error: ${message.split('\n')[0]}`, start?.character);
}

/** Svelte keeps no attributes of a script in this shape of its tree. */
function attributeOf(
  text: string,
  script: Script,
  name: string,
): { value: string; start: number } | undefined {
  const tag = text.slice(script.start, script.content.start);
  for (const match of tag.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/dg)) {
    const group = [2, 3, 4].find((index) => match[index] !== undefined) as number;
    if (match[1] === name)
      return { value: match[group] as string, start: script.start + (match.indices?.[group]?.[0] ?? 0) };
  }
  return undefined;
}

function langOf(text: string, script: Script): string | undefined {
  const isTypeScript = attributeOf(text, script, 'type')?.value === 'text/typescript';
  return isTypeScript ? 'ts' : attributeOf(text, script, 'lang')?.value;
}

function readScript(code: ComponentCode, script: Script): Node[] {
  const generics = attributeOf(code.text, script, 'generics');
  const declared = generics ? code.typeParameters(excerptOf(generics.value, generics.start)) : [];
  return declared.concat(code.statements(code.at(script.content)));
}

/** A JSDoc cast stands before its expression, and so outside the span that Svelte gives for it. */
function readDocComments(code: ComponentCode, markup: string): void {
  for (const { 0: whole, 1: value = '', index: start } of markup.matchAll(/\/\*(\*\s[^]*?)\*\//g))
    code.addComment(value, { start, end: start + whole.length });
}

export function readSvelte(text: string, compiler: Compiler): Syntax {
  const { markup, isReadable } = withoutBlocks(text);
  const { html, module, instance } = parseMarkup(markup, text, compiler);
  const scripts = [module, instance].filter((script) => script !== undefined);
  const code = new ComponentCode(
    text,
    scripts.map((script) => langOf(text, script)),
  );
  readDocComments(code, markup);
  const statements = scripts.flatMap((script) => readScript(code, script));
  const isInInstance = ({ start }: Span): boolean => instance !== undefined && contains(instance, start);
  return code.toSyntax(
    statements.concat(new SvelteTemplate(code, compiler.version).read(html.children)),
    svelteConventions(statements.filter(isInInstance), isReadable),
  );
}
