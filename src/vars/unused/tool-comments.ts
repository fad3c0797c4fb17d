import type { Comment, Node } from 'oxc-parser';
import type { SourceFile } from '../../source/load.js';
import type { BindingKind } from '../../source/scope/binding-kind.js';
import type { Binding } from '../../source/scope/model.js';

/** Lines on which a comment silences some kinds of binding. */
interface Silence {
  from: number;
  to: number;
  covers: (kind: BindingKind) => boolean;
  by: string;
}

// In a block comment, tsc reads the last line only.
const TS_IGNORE = /(?:^|[\r\n])[\s/*]*(@ts-(?:ignore|expect-error)).*$/;
const BIOME_IGNORE = /^[\s*]*biome-ignore(?:-(all|start|end))?\s+([^:\r\n]*)/m;

const BIOME_RULES = new Map<string, Silence['covers']>([
  ['lint', () => true],
  ['lint/correctness', () => true],
  // Biome 1 reports imports and parameters under this rule too.
  ['lint/correctness/noUnusedVariables', (kind) => kind !== 'private-member'],
  ['lint/correctness/noUnusedImports', (kind) => kind === 'import'],
  ['lint/correctness/noUnusedFunctionParameters', (kind) => kind === 'parameter'],
  ['lint/correctness/noUnusedPrivateClassMembers', (kind) => kind === 'private-member'],
]);

/** The line of the first code after a comment's own line. Blank lines and `//` comments are passed over. */
function lineAfter({ end }: Comment, { text, lines }: SourceFile): number {
  const last = lines.lineAt(text.length);
  let line = lines.lineAt(end) + 1;
  while (line < last && /^\s*(\/\/|$)/.test(lines.textOf(line))) line++;
  return line;
}

/** Biome's comment goes with the next token, even on its own line. */
function lineOfNextToken(comment: Comment, source: SourceFile): number {
  const { line, column } = source.lines.positionAt(comment.end);
  const isLast = /^[\s}]*$/.test(source.lines.textOf(line).slice(column - 1));
  return isLast ? lineAfter(comment, source) : line;
}

function silencesIn(source: SourceFile): Silence[] {
  const silences: Silence[] = [];
  const open = new Map<string, Silence>();
  for (const comment of source.comments) {
    const { value } = comment;
    const tag = value.includes('@ts-') ? TS_IGNORE.exec(value)?.[1] : undefined;
    if (tag) {
      const line = lineAfter(comment, source);
      silences.push({ from: line, to: line, covers: () => true, by: `a ${tag} comment` });
    }
    const [, extent, rules = ''] = (value.includes('biome-ignore') && BIOME_IGNORE.exec(value)) || [];
    for (const rule of rules.replaceAll('lint(', 'lint/').split(/[\s()]+/)) {
      const covers = BIOME_RULES.get(rule);
      if (!covers) continue;
      const line = extent ? source.lines.lineAt(comment.start) : lineOfNextToken(comment, source);
      if (extent === 'end') {
        const begun = open.get(rule);
        if (begun) begun.to = line;
        open.delete(rule);
        continue;
      }
      const from = extent === 'all' ? 1 : line;
      const silence = { from, to: extent ? Infinity : line, covers, by: 'a biome-ignore comment' };
      silences.push(silence);
      if (extent === 'start') open.set(rule, silence);
    }
  }
  return silences;
}

/** Reads the comments meant for tsc and Biome. The function that it gives names the one that silences a binding. */
export function readToolComments(source: SourceFile): (binding: Binding) => string | undefined {
  const silences = silencesIn(source);
  if (silences.length === 0) return () => undefined;
  const { model, lines } = source;
  let inUse: Set<Node | undefined> | undefined;
  const isUnusedWhole = (statement: Node): boolean => {
    inUse ??= new Set(
      model.bindings
        .filter(({ uses }) => uses.length > 0)
        .map(({ declarations }) => declarations[0].statement),
    );
    return !inUse.has(statement);
  };
  return ({ kind, declarations }) => {
    // A statement of which nothing is used is reported whole, on its first line.
    const places = declarations
      .flatMap(({ id, statement }) => (statement && isUnusedWhole(statement) ? [id, statement] : [id]))
      .map(({ start }) => lines.lineAt(start));
    const applies = ({ from, to, covers }: Silence): boolean =>
      covers(kind) && places.some((line) => from <= line && line <= to);
    return silences.find(applies)?.by;
  };
}
