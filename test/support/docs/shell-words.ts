const PIECE = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^\s'"\\|&;<>()$`]+)|(\s+#.*|\s+)|(.)/g;

/** Splits a command as a shell would. What only a real shell can do, such as a pipe, is refused. */
export function shellWords(command: string): string[] {
  const words: (string | undefined)[] = [undefined];
  for (const [, single, double, escaped, bare, space, other] of command.matchAll(PIECE)) {
    if (other) throw new Error(`cannot run the unquoted ${other} in: ${command}`);
    if (space) words.push(undefined);
    else
      words.push((words.pop() ?? '') + (single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? bare));
  }
  return words.filter((word) => word !== undefined);
}
