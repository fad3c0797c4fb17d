import type { Node } from 'oxc-parser';
import { Refusal } from '../../problem.js';
import { excerptOf } from '../../syntax/excerpt.js';
import type { Syntax } from '../../syntax/parse.js';
import { ComponentCode } from '../code.js';
import type { Compiler } from '../compiler.js';
import { templateBlock } from '../template-nodes.js';
import type { Block, Descriptor, VueCompiler } from './ast.js';
import { spanOf } from './content.js';
import { vueConventions } from './conventions.js';
import { VueTemplate } from './template.js';

// Expressions are parsed here, so Vue need not. It would drop comments in production.
const OPTIONS = { sourceMap: false, templateParseOptions: { prefixIdentifiers: false, comments: true } };

function describe(text: string, compiler: Compiler): Descriptor {
  const { descriptor, errors } = (compiler.load() as VueCompiler).parse(text, OPTIONS);
  // The one error with no place says that the file has neither script nor template.
  const error = errors.find(({ loc }) => loc);
  if (error) throw new Refusal(`Syntax error: ${error.message}`, error.loc?.start.offset);
  return descriptor;
}

function readGenerics(code: ComponentCode, script: Block): Node[] {
  const { generic } = script.attrs;
  if (typeof generic !== 'string') return [];
  const { start } = spanOf(script);
  // Vue gives no position for a block's attribute.
  const written = [...code.text.slice(0, start).matchAll(/\sgeneric\s*=\s*["']?/g)].at(-1);
  return code.typeParameters(excerptOf(generic, written ? written.index + written[0].length : start));
}

/** Vue says which expressions the styles bind, but not where. */
function readStyle(code: ComponentCode, style: Block, bound: readonly string[]): Node[] {
  const css = style.content.replace(/\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));
  const expressions = [...css.matchAll(/v-bind\s*\(\s*["']?/g)].flatMap((call) => {
    const offset = call.index + call[0].length;
    const fills = (candidate: string): boolean =>
      css.startsWith(candidate, offset) && /^["']?\s*\)/.test(css.slice(offset + candidate.length));
    const found = bound.find(fills);
    return found ? [code.expression(excerptOf(found, spanOf(style).start + offset))] : [];
  });
  return templateBlock(expressions);
}

/** Vue drops the comments that stand between blocks, and a lint comment may be one of them. */
function readOuterComments(code: ComponentCode, blocks: readonly Block[]): void {
  const spans = blocks.map(spanOf).toSorted((a, b) => a.start - b.start);
  spans.forEach(({ start: gapEnd }, index) => {
    const gapStart = spans[index - 1]?.end ?? 0;
    for (const match of code.text.slice(gapStart, gapEnd).matchAll(/<!--([^]*?)-->/g)) {
      const start = gapStart + match.index;
      code.addComment(match[1] ?? '', { start, end: start + match[0].length });
    }
  });
}

export function readVue(text: string, compiler: Compiler): Syntax {
  const { template, script, scriptSetup, styles, customBlocks, cssVars } = describe(text, compiler);
  const scripts = [script, scriptSetup].filter((block) => block !== null);
  const code = new ComponentCode(
    text,
    scripts.filter(({ src }) => !src).map(({ lang }) => lang),
  );
  const isReadable = !template || (!template.src && (template.lang || 'html') === 'html');
  const markup = (isReadable && template?.ast?.children) || [];
  readOuterComments(code, [...scripts, ...styles, ...customBlocks, ...(template ? [template] : [])]);
  const body = [
    scripts.flatMap((block) => readGenerics(code, block).concat(code.statements(code.at(spanOf(block))))),
    templateBlock(new VueTemplate(code, compiler.version).read(markup)),
    styles.flatMap((style) => readStyle(code, style, cssVars)),
  ].flat();
  const layout = { scripts: scripts.map(spanOf), hasSetup: scriptSetup !== null, isReadable };
  return code.toSyntax(body, vueConventions(layout));
}
