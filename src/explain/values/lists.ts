import { formatCount } from '../../text/count.js';

/** As many items as fit `width`, and a count of the rest if `size` is known. */
export function printList<Item>(
  items: Iterable<Item>,
  show: (item: Item, room: number) => string,
  width: number,
  size?: number,
  separator = ', ',
): string {
  const parts: string[] = [];
  let room = width;
  for (const item of items) {
    const part = room >= 4 || (parts.length === 0 && room >= -8) ? show(item, room) : undefined;
    // The stub of an item says less than the count does.
    if (part === undefined || (parts.length > 0 && room < 30 && part.includes('…'))) {
      parts.push(size === undefined ? '…' : `… ${formatCount(size - parts.length)} more`);
      break;
    }
    parts.push(part);
    room -= part.length + separator.length;
  }
  return parts.join(separator);
}

export function braces(inside: string): string {
  return inside ? `{ ${inside} }` : '{}';
}

/** A printed list in the brackets of a call. */
export function asArguments(list: string): string {
  return `(${list.slice(1).replace(/\]$/, '')})`;
}
