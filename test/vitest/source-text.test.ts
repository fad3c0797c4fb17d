import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { sourceText } from '../../src/vitest/plugin/operands/source-text.js';

test.each([
  ['() => {\n  open()\n  close()\n}', '() => { open(); close() }'],
  ['() => {\n  open();\n  close();\n}', '() => { open(); close(); }'],
  ['() => {\n  if (ready)\n    close()\n}', '() => { if (ready) close() }'],
  ['rows\n  .filter(isOpen)\n  .length', 'rows.filter(isOpen).length'],
])('an expression keeps its meaning on one line: %j', (source, line) => {
  expect(sourceText(source, parseSync('a.ts', source).program.body[0].expression)).toBe(line);
});
