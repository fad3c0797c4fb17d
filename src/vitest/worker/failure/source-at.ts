// Finds the expression at a stack frame's position, and gives nothing unless only one fits the error's message.
import type { CallExpression, MemberExpression, NewExpression, Node, Program } from 'oxc-parser';
import { shorten } from '../../../explain/render/entry.js';
import { quote, reveal } from '../../../explain/values/quote.js';
import { outsideMocks } from '../../../outside-mocks.js';
import { bare } from '../../../source/syntax/bare.js';
import { childrenOf, parseHere } from '../../../source/syntax/oxc.js';
import type { Frame } from '../../leads.js';

export interface Source {
  text: string;
  program: Program;
  offset: number;
  /** The nodes that hold the offset, the outermost first. */
  nodes: Node[];
}

const LONGEST_FILE = 1_000_000;

/** The text of a frame's file, if that is source and has the frame's position. */
export function textAt({ file, line, column }: Frame): { text: string; offset: number } | undefined {
  if (!/\.[cm]?[jt]sx?$/.test(file)) return undefined;
  const text = outsideMocks(() => {
    const fs = process.getBuiltinModule('node:fs');
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '';
  });
  const lines = text.split('\n', line);
  if (text.length > LONGEST_FILE || column > (lines[line - 1]?.length ?? -1) + 1) return undefined;
  return { text, offset: lines.slice(0, -1).reduce((sum, { length }) => sum + length + 1, column - 1) };
}

export function sourceAt(frame: Frame): Source | undefined {
  const found = textAt(frame);
  if (!found) return undefined;
  const { text, offset } = found;
  const lang = frame.file.endsWith('tsx') ? 'tsx' : frame.file.endsWith('ts') ? 'ts' : 'jsx';
  const { program, error } = parseHere(text, { lang, sourceType: 'unambiguous' });
  if (error) return undefined;

  const nodes: Node[] = [program];
  for (const node of nodes)
    nodes.push(...childrenOf(node).filter(({ start, end }) => start <= offset && offset < end));
  return { text, program, offset, nodes };
}

function textOf({ text }: Source, { start, end }: Node): string {
  return shorten(
    reveal(
      text
        .slice(start, end)
        .replace(/\s*\n\s*(?=\??\.)/g, '')
        .replace(/\s*\n\s*/g, ' '),
    ),
    100,
  );
}

/** Undefined for a key that is computed at run time. */
function keyOf({ computed, property }: MemberExpression): string | undefined {
  if (!computed)
    return `${property.type === 'PrivateIdentifier' ? '#' : ''}${(property as { name: string }).name}`;
  return property.type === 'Literal' ? String(property.value) : undefined;
}

/** The expression from which `key` was read. */
export function holderAt(source: Source, key: string): string | undefined {
  const { nodes, offset } = source;
  const hasKey = (node: Node): node is MemberExpression =>
    node.type === 'MemberExpression' && !node.optional && (keyOf(node) ?? key) === key;
  // V8 points at the key, or just past the holder. A source map may lead from there to the holder's last token.
  const fitting = nodes.filter(hasKey).filter(({ computed, object, property }) => {
    if (offset >= bare(object).end)
      return offset < property.start || (offset === property.start && !computed);
    return (computed ? /^[\w$]*[\])!\s]*$/ : /^[\])][)!\s]*$/).test(source.text.slice(offset, object.end));
  });
  // For a write it points at the operator.
  const written = nodes.flatMap((node) =>
    node.type === 'AssignmentExpression' && node.left.end <= offset && offset < node.right.start
      ? bare(node.left)
      : [],
  );
  const [member, rival] = [...fitting, ...written.filter(hasKey)];
  return member && !rival ? textOf(source, bare(member.object)) : undefined;
}

/** The callee that V8 has quoted, and the module that it was imported from. */
export function calleeAt(source: Source, quoted: string): { text: string; from?: string } | undefined {
  const { nodes, offset, program } = source;
  const name = /([\w$]+)\)?$/.exec(quoted)?.[1];
  const isImport = /^(?:\(0 ?, )?__vi\w*_import_\d+__\.[\w$]+\)?$/.test(quoted);
  const imports = program.body.flatMap((node) =>
    node.type === 'ImportDeclaration'
      ? node.specifiers.map((specifier) => ({ specifier, from: node.source.value }))
      : [],
  );
  const fitting = nodes
    .filter(
      (node): node is CallExpression | NewExpression =>
        node.type === 'CallExpression' || node.type === 'NewExpression',
    )
    .flatMap((call) => {
      const callee = bare(call.callee);
      const isMember = callee.type === 'MemberExpression';
      const root = isMember ? callee.object : callee;
      const origin = imports.find(
        ({ specifier }) => isImport && root.type === 'Identifier' && specifier.local.name === root.name,
      );
      const { specifier } = origin ?? {};
      const imported =
        specifier?.type === 'ImportSpecifier' ? textOf(source, specifier.imported) : specifier && 'default';
      const position =
        call.type === 'NewExpression' ? call.start : isMember ? callee.property.start : callee.start;
      if (offset !== position || (isMember ? keyOf(callee) : imported) !== name) return [];
      return [{ text: textOf(source, callee), from: origin && quote(origin.from, 80) }];
    });
  return fitting.length === 1 ? fitting[0] : undefined;
}
