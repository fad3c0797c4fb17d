// A diff shows the content, so beside one only the inputs are of use: they tell the row of a table-driven test.
import { isObject } from '../../../../explain/values/kinds.js';
import { LINES_ABOVE } from '../../../leads.js';
import { isProjects } from '../../../stack-frames.js';
import type { Recorded } from '../failure.js';
import { framesIn } from '../frames.js';
import { textAt } from '../source-at.js';
import type { Row } from './choose.js';
import type { Operand } from './operand.js';
import { isSmall } from './print-operand.js';

const MOST_OBJECTS = 2;

function isPlainVariable({ part, value }: Operand): boolean {
  return part.kind === 'name' && value != null && Object(value) !== value;
}

/** What was given to the calls that the subject came from, as against the objects that hold it. */
function inputsBehind(operand: Operand): Operand[] {
  const { part, object } = operand;
  const isDeclaredByCall = part.origin?.text.endsWith(')');
  const own = part.kind === 'call' ? operand.inputs : isDeclaredByCall ? operand.at(part.origin?.inputs) : [];
  return [...own, ...[...operand.inputs, ...(object ? [object] : [])].flatMap(inputsBehind)];
}

/** The variables that are declared in the code frame, which the reader has in sight. */
function declaredInFrame(error: object): string[] {
  const frame = framesIn(error).find(isProjects);
  const lines = frame && textAt(frame)?.text.split('\n', frame.line);
  const code = lines?.slice(-LINES_ABOVE - 1).join('\n') ?? '';
  return code.match(/(?<=\b(?:const|let|var) )[\w$]+/g) ?? [];
}

export function rowsBesideDiff(rows: readonly Row[], subject: Operand, { error, attempt }: Recorded): Row[] {
  const operands = rows.flatMap((row) => ('operand' in row ? [row.operand] : []));
  const inputs = new Set(inputsBehind(subject).map(({ part }) => part));
  const small = operands.filter(
    (each) =>
      inputs.has(each.part) &&
      !attempt?.args.includes(each.value) &&
      (each.part.kind === 'member' || (each.part.kind === 'name' && isObject(each.value))) &&
      isSmall(each),
  );
  const inSight = small.length > 0 ? declaredInFrame(error) : [];
  const kept = [
    ...operands.filter(isPlainVariable),
    ...small.filter(({ part }) => !inSight.includes(part.text.replace(/[.[?].*/, ''))).slice(0, MOST_OBJECTS),
  ];
  return kept.length > 0 ? rows.filter((row) => !('operand' in row) || kept.includes(row.operand)) : [];
}
