import { isObject, nameOf, peek } from './kinds.js';
import { printList } from './lists.js';
import { reveal, truncate } from './quote.js';

/** A React element, or a node of the test renderer's JSON, which keeps its children beside its props. */
export interface Element {
  type: unknown;
  key?: unknown;
  props?: Record<string, unknown>;
  children?: unknown;
}

export function isElement(value: unknown): value is Element {
  const brand = isObject(value) && '$$typeof' in value ? peek(value, '$$typeof') : undefined;
  return typeof brand === 'symbol' && /^react\.(?:.*element|test\.json)$/.test(brand.description ?? '');
}

function tagName(type: unknown, depth = 0): string {
  if (typeof type === 'string') return type;
  if (typeof type === 'symbol') {
    const name = type.description?.replace(/^react\.(fragment$)?/, '') ?? '';
    return name.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase());
  }
  if (Object(type) !== type || depth > 3) return 'Anonymous';
  const given = peek(type as object, 'displayName');
  if (typeof given === 'string') return given;
  // memo and forwardRef wrap the component.
  return nameOf(type) || tagName(peek(type as object, 'type') ?? peek(type as object, 'render'), depth + 1);
}

/** `print` is given the name of a prop, and none for a child. */
export function printElement(
  element: Element,
  width: number,
  print: (value: unknown, room: number, key?: string) => string,
): string {
  const name = reveal(truncate(tagName(element.type), 40));
  const { children = element.children, ...props } = element.props ?? {};
  const given = Object.entries(element.key == null ? props : { key: element.key, ...props });
  const attribute = ([key, value]: [string, unknown], room: number): string => {
    const text = print(value, room - key.length, key);
    return `${reveal(truncate(key, 40))}=${typeof value === 'string' ? text : `{${text}}`}`;
  };
  const opening = [name, printList(given, attribute, width - name.length, undefined, ' ')]
    .join(' ')
    .trimEnd();
  if (children == null) return `<${opening || 'Fragment'} />`;

  const child = (value: unknown, room: number): string => {
    const text = print(value, room);
    if (isElement(value)) return text;
    // Bare text would hide where it starts and ends.
    return /^"[^\s"\\<>{}](?:[^"\\<>{}]*[^\s"\\<>{}])?"…?$/.test(text) &&
      (value === children || !hasNeighbours)
      ? text.replaceAll('"', '')
      : `{${text}}`;
  };
  const list = Array.isArray(children) ? (children as unknown[]) : [children];
  const hasNeighbours = list.some(
    (item, index) => typeof item === 'string' && typeof list[index + 1] === 'string',
  );
  return `<${opening}>${printList(list, child, width - opening.length - name.length - 5, undefined, '')}</${name}>`;
}
