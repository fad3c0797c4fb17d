import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { sourceText } from '../../src/vitest/plugin/operands/source-text.js';

test.each([
  ['() => {\n  open()\n  close()\n}', '() => { open(); close() }'],
  ['() => {\n  open();\n  close();\n}', '() => { open(); close(); }'],
  ['() => {\n  if (ready)\n    close()\n}', '() => { if (ready) close() }'],
  ['rows\n  .filter(isOpen)\n  .length', 'rows.filter(isOpen).length'],
  ['(run as unknown as Task<1>)(1)', 'run(1)'],
  ['((form.find(1) as Input).labels as List).length', 'form.find(1).labels.length'],
  ['((a ?? b) as Input).value', '((a ?? b) as Input).value'],
  ['(await load() as Input).value', '(await load() as Input).value'],
])('an expression keeps its meaning on one line: %j', (source, line) => {
  expect(
    sourceText(source, parseSync('a.ts', source, { preserveParens: false }).program.body[0].expression),
  ).toBe(line);
});
