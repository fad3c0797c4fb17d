export type Style =
  | 'expected'
  | 'received'
  | 'expected-change'
  | 'received-change'
  | 'path'
  | 'cause'
  | 'dim';

/** A line of output, in pieces that may each have a style. */
export type Line = (string | { text: string; style: Style })[];

/** Where a style applies in the plain text. Colour is added from these at the last moment, or never. */
export type Span = [start: number, end: number, style: Style];

export interface StyledText {
  text: string;
  spans: Span[];
}

export function styled(style: Style, text: string): Line[number] {
  return { text, style };
}

export function textOf(line: Line): string {
  return line.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join('');
}

export function charsOf(lines: readonly Line[]): number {
  return lines.reduce((sum, line) => sum + textOf(line).length + 1, 0);
}

/** The most that these rows take once they stand under an entry's heading. */
export function indentedCharsOf(lines: readonly Line[]): number {
  return charsOf(lines) + 4 * lines.length;
}

export function indent(lines: readonly Line[], columns: number): Line[] {
  return lines.map((line) => (line.length > 0 ? [' '.repeat(columns), ...line] : line));
}

export function joinLines(lines: readonly Line[]): StyledText {
  let text = '';
  const spans: Span[] = [];
  lines.forEach((line, index) => {
    if (index > 0) text += '\n';
    for (const piece of line) {
      const start = text.length;
      text += typeof piece === 'string' ? piece : piece.text;
      if (typeof piece !== 'string' && piece.text) spans.push([start, text.length, piece.style]);
    }
  });
  return { text, spans };
}
