/** A fenced code block. `line` is the 1-based line of its opening fence. */
export type Fence = { line: number; indent: string; language: string; tags: string[]; lines: string[] };

const OPENING = /^(\s*)(`{3,}(?!.*`)|~{3,})(.*)$/;

export function findFences(markdown: string): Fence[] {
  const lines = markdown.split('\n');
  const fences: Fence[] = [];
  for (let index = 0; index < lines.length; index++) {
    const opening = OPENING.exec(lines[index]);
    if (!opening) continue;
    const [, indent, marker, info] = opening;
    const closing = new RegExp(`^\\s*${marker}+\\s*$`);
    const end = lines.findIndex((text, at) => at > index && closing.test(text));
    if (end < 0) throw new Error(`line ${index + 1}: this fence is never closed.`);
    const [language, ...tags] = info.trim().split(/\s+/);
    const body = lines.slice(index + 1, end).map((text) => text.replace(new RegExp(`^${indent}`), ''));
    fences.push({ line: index + 1, indent, language, tags, lines: body });
    index = end;
  }
  return fences;
}

/** The page with new contents in some of its fences. */
export function rewriteFences(markdown: string, changes: { fence: Fence; lines: string[] }[]): string {
  const page = markdown.split('\n');
  for (const { fence, lines } of changes.toSorted((a, b) => b.fence.line - a.fence.line)) {
    page.splice(fence.line, fence.lines.length, ...lines.map((text) => text && fence.indent + text));
  }
  return page.join('\n');
}
