import { selectTarget } from '../../source/files/inputs.js';
import { throwIfIncomplete } from '../incomplete.js';
import { listLexicals } from './list-lexicals.js';
import { renderListings } from './render.js';
import type { LexicalListing, ShowlexOptions } from './types.js';

export function showlexOf(
  target: unknown,
  options: ShowlexOptions | undefined,
): { items: LexicalListing[]; print: (items: LexicalListing[]) => string } {
  const { inputs, problems, ...omissions } = selectTarget(target);
  const results = [...listLexicals(inputs, options)];
  throwIfIncomplete({
    problems: [...problems, ...results.filter((result) => 'message' in result)],
    ...omissions,
  });
  const style = { newlex: options?.newlex === true, withFiles: inputs.length > 1 };
  return {
    items: results.filter((result) => Array.isArray(result)).flat(),
    print: (items) => renderListings(items, style),
  };
}
