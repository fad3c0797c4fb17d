import { escapeControls } from '../text/escape.js';
import { tagOf } from '../text/tag.js';
import { formatDate } from './calendar.js';
import { asLibraryDate } from './library-date.js';

const LONGEST = 80;

/** A user's input as a message shows it: on one line, and short. */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return escapeControls(JSON.stringify(value.slice(0, LONGEST))) + (value.length > LONGEST ? '...' : '');
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '(a function)';
  if (typeof value !== 'object' || value === null) return escapeControls(String(value));
  if (Array.isArray(value)) return '(an array)';

  const made = asLibraryDate(value);
  if (made) return `${made.library}(${made.shown ? formatDate(made.shown) : 'Invalid Date'})`;
  const tag = tagOf(value);
  if (tag === 'Date') return `Date(${(value as Date).toJSON() ?? 'Invalid Date'})`;
  return escapeControls(tag.startsWith('Temporal.') ? `${tag}(${String(value)})` : '(an object)');
}
