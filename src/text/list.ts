import { formatCount } from './count.js';

/** `a`, `a and b`, `a, b and c`. Items past `most` are counted: `a, b and 7 more`. */
export function listOf(items: readonly string[], most = Infinity): string {
  const parts =
    items.length > most
      ? [...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`]
      : items;
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : (parts[0] ?? '');
}

/** `once`, `twice`, `3 times`. */
export function timesOf(count: number): string {
  return count === 1 ? 'once' : count === 2 ? 'twice' : `${formatCount(count)} times`;
}
