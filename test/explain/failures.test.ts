import 'vitest-explain/setup';
import { readdirSync } from 'node:fs';
import { assert, describe, expect, test, vi } from 'vitest';
import { fixture } from '../support/project.js';
import { reportedMessage } from '../support/reported.js';

// Each row is an assertion that fails, the facts that its explanation must give, and the noise that it must not.
const kinds = readdirSync(fixture('failures')).filter((file) => file !== 'rows.mjs');

async function messageOf(row): Promise<string> {
  try {
    await row.run({ expect, vi, assert });
  } catch (error) {
    return reportedMessage(error);
  }
  throw new Error(`"${row.name}" did not fail`);
}

for (const file of kinds) {
  const { default: rows } = await import(fixture(`failures/${file}`));

  describe(file, () => {
    test.for(rows)('$name', async (row) => {
      const message = await messageOf(row);
      for (const fact of row.says) expect(message).toMatch(fact);
      for (const noise of row.omits ?? []) expect(message).not.toMatch(noise);
      expect(message.split('\n').length).toBeLessThanOrEqual(40);
      expect(message.length).toBeLessThanOrEqual(4000);
      expect(message).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
    });

    test('prints the golden output', async () => {
      const sections = [];
      for (const row of rows) sections.push(`=== ${row.name}\n${await messageOf(row)}\n`);
      await expect(sections.join('\n')).toMatchFileSnapshot(
        fixture(`golden/failures/${file.replace('.mjs', '.txt')}`),
      );
    });
  });
}
