// Some objects print as one text. What would be masked among their parts must be masked in that text too.
import { isObject, peek } from './kinds.js';

/** Gives what to print in the place of a value, or undefined to print the value. `key` is its name, if it has one. */
export type Conceal = (key: string | undefined, value: unknown) => string | undefined;

const MOST_PARTS = 500;

function decode(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    return text;
  }
}

/** The password goes under the key `password`, and each parameter under its name. */
export function concealInUrl(url: string, conceal: Conceal): string {
  const masked = (key: string, value: string): string => conceal(decode(key), decode(value)) ?? value;
  return url
    .replace(
      /^([^/]*\/\/[^/:@]*:)([^/]*)@/,
      (_, start: string, word: string) => `${start}${masked('password', word)}@`,
    )
    .replace(
      /(?<=^|[?&#])([^=?&#]+)=([^&#]*)/g,
      (_, key: string, value: string) => `${key}=${masked(key, value)}`,
    );
}

/** Each attribute goes under its name, and the value of a form control under its type, name and id too. */
export function concealInMarkup(markup: string, conceal: Conceal): string {
  const ATTRIBUTE = /([^\s="<>]+)="([^"]*)"/g;
  return markup.replace(/<\w(?:"[^"]*"|[^">])*/g, (tag) => {
    const names = [...tag.matchAll(/\s(?:type|name|id)="([^"]*)"/g)].map(([, name]) => name);
    return tag.replace(ATTRIBUTE, (_, key: string, value: string) => {
      const keys = key === 'value' || key === 'content' ? [key, ...names] : [key];
      const mask = keys
        .map((name) => conceal(name, value))
        .find((answer) => answer !== undefined)
        ?.replace(/^(["'])(.*)\1$/, '$2');
      return `${key}="${mask ?? (/^(?:href|src|action)$/.test(key) ? concealInUrl(value.replaceAll('&amp;', '&'), conceal) : value)}"`;
    });
  });
}

/** What is masked among an object's fields, at any depth, with the mask of each. No getter runs. */
export function concealedWithin(object: object, conceal: Conceal): Map<unknown, string> {
  const masks = new Map<unknown, string>();
  const pending = new Set<object>([object]);
  let left = MOST_PARTS;
  for (const holder of pending) {
    for (const key of ArrayBuffer.isView(holder) ? [] : Object.keys(holder)) {
      if (left-- === 0) return masks;
      const part = peek(holder, key);
      try {
        const mask = conceal(Array.isArray(holder) ? undefined : key, part);
        if (mask !== undefined) masks.set(part, mask);
        else if (isObject(part)) pending.add(part);
      } catch {
        // A revoked proxy cannot be printed either.
      }
    }
  }
  return masks;
}
