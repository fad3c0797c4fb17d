// A generator or a CLI has often written the file, under another name.
import { quote } from '../../../explain/values/quote.js';
import { concealInMessages } from '../../../explain/values/secrets.js';
import { IN_NODE, outsideMocks } from '../../../outside-mocks.js';
import { listOf } from '../../../text/list.js';
import type { Recorded } from './failure.js';
import { Operand } from './operands/operand.js';

const MOST_LISTED = 8;
/** A larger folder is not one that the test has made. */
const MOST_ENTRIES = 30;

function pathSought({ evaluation, error }: Recorded): unknown {
  if (!evaluation) return undefined;
  const { code, path } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return path;
  const {
    part,
    value,
    inputs: [given],
  } = new Operand(evaluation, 0);
  return part.kind === 'call' && value === false && /^(?:fs\.)?existsSync\(/.test(part.text)
    ? given?.value
    : undefined;
}

/** Lists the folder of a file that was not found. Nothing if that folder is not on the disk, as under a mocked file system. */
export function ofMissingFile(recorded: Recorded): string[] {
  const path = IN_NODE && pathSought(recorded);
  if (typeof path !== 'string') return [];
  const { basename, dirname, isAbsolute } = process.getBuiltinModule('node:path');
  const names = outsideMocks(() => {
    const fs = process.getBuiltinModule('node:fs');
    const isListable = isAbsolute(path) && !fs.existsSync(path) && fs.existsSync(dirname(path));
    return isListable ? fs.readdirSync(dirname(path)).toSorted() : undefined;
  });
  // A link that leads nowhere is in its folder all the same.
  if (!names || names.length > MOST_ENTRIES || names.includes(basename(path))) return [];
  const listed = listOf(
    names.map((name) => concealInMessages(undefined, name) ?? quote(name, 60)),
    MOST_LISTED,
  );
  return [`The folder of that path ${names.length > 0 ? `has ${listed}` : 'is empty'}.`];
}
