import { selectTarget } from '../../source/files/inputs.js';
import { throwIfIncomplete } from '../incomplete.js';
import { crossReference } from './cross-reference.js';
import { renderReport } from './render.js';
import type { XrefEntry, XrefOptions } from './types.js';

export function xrefOf(
  target: unknown,
  options: XrefOptions | undefined,
): { items: XrefEntry[]; print: (items: XrefEntry[]) => string } {
  const { inputs, problems, ...omissions } = selectTarget(target);
  const results = [...crossReference(inputs, options)];
  throwIfIncomplete({
    problems: [...problems, ...results.filter((result) => 'message' in result)],
    ...omissions,
  });
  return {
    items: results.flatMap((result) => ('entries' in result ? result.entries : [])),
    print: (items) => renderReport(items, { members: options?.members === true }),
  };
}
