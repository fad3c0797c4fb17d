/** A program's output as the lines that a page shows, with `/project` for the scratch folder. */
export function outputLines(output: string, root: string): string[] {
  const text = output.replaceAll(root, '/project').replace(/\n+$/, '');
  return text === '' ? [] : text.split('\n');
}

export const sameLines = (shown: string[], actual: string[]) =>
  shown.join('\n').replace(/\n+$/, '') === actual.join('\n');

function maskVaryingParts(lines: string[]): string[] {
  const masked = lines.map((line) =>
    line
      .trimEnd()
      .replace(/^(\s*RUN\s+)v\S+/, '$1<version>')
      .replace(/^(\s*(?:Start at|Duration))\s.*/, '$1 <time>')
      .replace(/^(\s*[✓×❯↓] .*?) \d+(?:\.\d+)?m?s$/, '$1'),
  );
  return masked
    .join('\n')
    .replace(/^\n+|\n+$/g, '')
    .split('\n');
}

function matchesWithGaps([first, ...rest]: string[], actual: string[]): boolean {
  if (first === undefined) return actual.length === 0;
  if (first.trim() !== '...') return first === actual[0] && matchesWithGaps(rest, actual.slice(1));
  return [...actual.keys(), actual.length].some((skipped) => matchesWithGaps(rest, actual.slice(skipped)));
}

/** Ignores timings and Vitest's version. A shown line of only `...` stands for any lines. */
export const sameVitestRun = (shown: string[], actual: string[]) =>
  matchesWithGaps(maskVaryingParts(shown), maskVaryingParts(actual));
