import type { Comment } from 'oxc-parser';
import { countUpTo } from '../lines.js';
import { namesInDocComment } from './doc-names.js';
import { ANY_SPACE, contains } from './model.js';
import type { MemberUse, Reference, Region, Scope, Span } from './model.js';
import { createReference } from './walk.js';

const STANDS_ALONE = /@(typedef|callback|import|module|file|fileoverview|packageDocumentation)\b/;
const GAP_BEFORE_DECLARATION = /[ \t]*(\r\n?|\n)?[ \t]*(export\s+(default\s+)?)?/y;

/** Makes a search for the innermost of some properly nested spans around an offset. */
function innermostFinder<Nested extends Span & { parent: Nested | undefined }>(
  spans: readonly Nested[],
): (offset: number) => Nested | undefined {
  let sorted: Nested[] | undefined;
  let starts: number[] | undefined;
  return (offset) => {
    sorted ??= spans.toSorted((a, b) => a.start - b.start);
    starts ??= sorted.map(({ start }) => start);
    let span = sorted[countUpTo(starts, offset) - 1];
    while (span && !contains(span, offset)) span = span.parent;
    return span;
  };
}

/** The names in doc comments, each placed in the scope of its comment and the region that it describes. */
export function docReferences(
  { text, comments }: { text: string; comments: readonly Comment[] },
  { scopes, regions, root }: { scopes: readonly Scope[]; regions: readonly Region[]; root: Scope },
): { references: Reference[]; members: MemberUse[] } {
  const scopeAt = innermostFinder(scopes);
  const regionAt = innermostFinder(regions);
  const references: Reference[] = [];
  const members: MemberUse[] = [];
  for (const { type, value, start, end } of comments) {
    const names = type === 'Block' && value.startsWith('*') ? namesInDocComment(value) : [];
    if (names.length === 0) continue;
    GAP_BEFORE_DECLARATION.lastIndex = end;
    const described = end + (GAP_BEFORE_DECLARATION.exec(text)?.[0].length ?? 0);
    const at = {
      scope: scopeAt(start) ?? root,
      region: regionAt(STANDS_ALONE.test(value) ? start : described),
    };
    for (const { name, offset, member } of names) {
      const reference = createReference(name, start + '/*'.length + offset, at, 'read');
      reference.spaces = ANY_SPACE;
      reference.erased = true;
      references.push(reference);
      if (member !== undefined)
        members.push({ ...reference, name: member, object: undefined, quoted: member !== name });
    }
  }
  return { references, members };
}
