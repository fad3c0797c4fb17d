import type { Conceal } from '../../../../explain/values/conceal.js';
import type { Operand } from './operand.js';

const LONGEST_STYLE = 40;

/** An inline style would crowd out an element's other attributes and its text. It stays if the assertion is about style. */
export function withoutLongStyles(conceal: Conceal, { evaluation: { site } }: Operand): Conceal {
  if (/style|visible/i.test(`${site.matcher} ${site.parts[0]?.text}`)) return conceal;
  return (key, value) =>
    key === 'style' && typeof value === 'string' && value.length > LONGEST_STYLE ? '…' : conceal(key, value);
}
