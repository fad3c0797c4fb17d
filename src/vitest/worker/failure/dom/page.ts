// What a page offers to a query: as Testing Library has printed it, or as it is now.
import { isSecretName } from '../../../../explain/values/secret-names.js';
import { concealAfterLabel, MASK } from '../../../../explain/values/secrets.js';

export interface Page {
  /** Each element's own text nodes, joined as Testing Library joins them. */
  texts: () => string[];
  /** Each element's text with that of its children, which no query by text sees. */
  wholeTexts: () => string[];
  valuesOf: (attribute: string) => string[];
  /** The accessible names with their roles, which only Testing Library's message lists. */
  names?: () => { role: string; name: string; hasSoughtRole: boolean }[];
}

export interface Element {
  ownerDocument: Document;
  textContent: string;
  querySelectorAll: Document['querySelectorAll'];
  childNodes: Iterable<{ nodeType: number; textContent: string }>;
  matches: (selector: string) => boolean;
  getAttribute: (name: string) => string | null;
}

export interface Document {
  body: Element | null;
  querySelectorAll: (selector: string) => Iterable<Element>;
}

const TEXT_NODE = 3;
const LABELLED_BY_VALUE = 'input[type=submit], input[type=button], input[type=reset]';

const unescaped = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>');

const normalized = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The printed page has one node to a line. */
function textsIn(page: string, { withChildren = false } = {}): string[] {
  const texts: string[] = [];
  const open: string[] = [];
  let inTag = false;
  for (const line of page.split('\n')) {
    const bare = line.trimStart();
    if (bare.startsWith('</')) {
      const text = open.pop() ?? '';
      texts.push(text);
      if (withChildren && open.length > 0) open[open.length - 1] += text;
    } else if (inTag || bare.startsWith('<')) {
      inTag = !/^(?:<.*|\/?)>$/.test(bare);
      if (!inTag && !/(?:\/|--)>$/.test(bare)) open.push('');
    } else if (open.length > 0)
      open[open.length - 1] += line.replace(new RegExp(`^ {0,${open.length * 2}}`), '');
  }
  return texts.map((text) => normalized(unescaped(text)));
}

export function printedPage(message: string): Page {
  // oxlint-disable-next-line no-control-regex -- the page is printed in colour
  const printed = message.replace(/\u001b\[[\d;]*m/g, '');
  // `waitFor` prints the page a second time, as it was at the end.
  const page = printed.split(/^Ignored nodes: .*\n/m).at(-1) as string;
  const matches = (text: string, pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), ([, value = '']) => value);
  return {
    texts: () => textsIn(page),
    wholeTexts: () => textsIn(page, { withChildren: true }),
    valuesOf: (attribute) => matches(page, new RegExp(`^ +${attribute}="(.*)"$`, 'gm')),
    names: () =>
      printed
        .split(/^ {2}-*(?=\w+:$)/m)
        .slice(1)
        .flatMap((section) => {
          const role = section.slice(0, section.indexOf(':'));
          const hasSoughtRole = printed.startsWith(
            `Unable to find an accessible element with the role "${role}"`,
          );
          return matches(section, /^ +Name "(.*)":$/gm).map((name) => ({ role, name, hasSoughtRole }));
        }),
  };
}

export const elementsIn = (document: Document): Element[] => [
  ...document.querySelectorAll('body *:not(script):not(style)'),
];

/** Whether its text is a secret, as that of `<textarea name="apiKey">` is. */
export function isNamedAsSecret(element: Element): boolean {
  return ['name', 'id', 'data-testid'].some((key) => isSecretName(element.getAttribute(key) ?? ''));
}

export function livePage(document: Document): Page {
  const elements = elementsIn(document);
  const ownText = (element: Element): string =>
    element.matches(LABELLED_BY_VALUE)
      ? (element.getAttribute('value') ?? '')
      : [...element.childNodes]
          .map(({ nodeType, textContent }) => (nodeType === TEXT_NODE ? textContent : ''))
          .join('');
  return {
    texts: () =>
      elements.map((element) => {
        const text = normalized(ownText(element));
        return text && isNamedAsSecret(element) ? MASK : concealAfterLabel(text);
      }),
    wholeTexts: () =>
      elements
        .filter((element) => [...element.querySelectorAll('script, style')].length === 0)
        .map(({ textContent }) => normalized(textContent)),
    valuesOf: (attribute) => elements.flatMap((element) => element.getAttribute(attribute) ?? []),
  };
}
