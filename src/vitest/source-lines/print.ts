import { type Line, styled } from '../../explain/render/lines.js';
import { reveal, truncate } from '../../explain/values/quote.js';
import { MASK } from '../../explain/values/secrets.js';
import { listOf } from '../../text/list.js';
import { closingLinesOf, linesBetween, type Passage } from './excerpt.js';
import { type Module, valueOf } from './modules.js';
import { isSecretText } from './secret-texts.js';

const WIDTH = 110;
const LONGEST_CLOSERS = 30;

/** The passage's lines by their numbers, with secrets masked. */
function textsOf(
  { module, lines }: Passage,
  told: readonly string[],
  withClosers: boolean,
): [number, string][] {
  // One line takes no more room than the mark of its absence.
  const numbers = [...lines]
    .toSorted((a, b) => a - b)
    .flatMap((line, index, all) => {
      const above = all[index - 1] ?? line;
      const skipped = linesBetween(above, line, module);
      if (skipped.length > 1) return [line];
      const closers = withClosers ? linesBetween(above, line, module, closingLinesOf) : [];
      return [...[...skipped, ...closers].toSorted((a, b) => a - b), line];
    });
  const secrets = module.nodes
    .filter((node) => typeof valueOf(node) === 'string')
    .map((node) => ({
      node,
      from: module.lines.positionAt(node.start),
      to: module.lines.positionAt(node.end),
    }))
    .filter(({ from, to }) => numbers.some((line) => from.line <= line && line <= to.line))
    .filter(
      ({ node }) =>
        isSecretText(node, module) && !told.some((text) => text.includes(valueOf(node) as string)),
    )
    .toSorted((a, b) => b.node.start - a.node.start);
  return numbers.map((line) => {
    let text = module.lines.textOf(line);
    for (const { from, to } of secrets.filter((each) => each.from.line <= line && line <= each.to.line)) {
      const [start, end] = [
        from.line < line ? 0 : from.column - 1,
        to.line > line ? text.length : to.column - 1,
      ];
      text = text.slice(0, start) + MASK + text.slice(end);
    }
    return [line, text.replaceAll('\t', '  ').trimEnd()];
  });
}

/** The brackets that had no room for lines of their own. Without them, what follows an early return looks unreachable. */
function closersBetween(above: number, below: number, module: Module): Line {
  if (linesBetween(above, below, module).length > 0) return [];
  const closers = linesBetween(above, below, module, closingLinesOf).map((line) =>
    module.lines.textOf(line).trim(),
  );
  return closers.length > 0 ? [styled('dim', ` ${truncate(closers.join(' '), LONGEST_CLOSERS)}`)] : [];
}

/** `told` are texts that the failure shows anyway, whose pieces need no mask. */
export function printPassage(
  passage: Passage,
  told: readonly string[],
  { withClosers = false } = {},
): Line[] {
  const texts = textsOf(passage, told, withClosers);
  const margin = Math.min(...texts.map(([, text]) => text.search(/\S|$/)));
  const digits = String(texts.at(-1)?.[0]).length;
  const { says, module, places } = passage;
  const more =
    places.length > 1 ? `${places.length > 2 ? ',' : ' and'} ${listOf(places.slice(1).map(String), 6)}` : '';
  const rows = texts.flatMap(([line, text], index): Line[] => {
    const row = [
      styled('dim', `    ${String(line).padStart(digits)}| `),
      reveal(truncate(text.slice(margin), WIDTH)),
      ...closersBetween(line, texts[index + 1]?.[0] ?? line, module),
    ];
    const skipsCode = linesBetween(texts[index - 1]?.[0] ?? line, line, module).length > 0;
    return skipsCode ? [[styled('dim', `    ${'⋮'.padStart(digits)}|`)], row] : [row];
  });
  return [[`  ${reveal(says)} `, styled('path', reveal(`${module.file}:${places[0]}`)), more], ...rows];
}
