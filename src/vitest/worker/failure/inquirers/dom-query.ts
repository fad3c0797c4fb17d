// A `getBy…` of Testing Library prints the whole page, and leaves the reader to search it. A `queryBy…` prints nothing.
import leven from 'leven';
import { readAlikeCauses } from '../../../../explain/causes/text.js';
import { quote } from '../../../../explain/values/quote.js';
import { concealSecrets } from '../../../secrets.js';
import type { ErrorInquirer, Recorded } from '../failure.js';
import { Operand } from '../operands/operand.js';
import { printOperand } from '../operands/print-operand.js';
import { isQuotable } from '../operands/secrecy.js';

interface Query {
  /** Its first group is what was sought. */
  message: RegExp;
  /** Its form that gives null. */
  method?: string;
  noun: string;
  candidates: (page: Page) => string[];
}

interface Page {
  /** Each element's own text nodes, joined as Testing Library joins them. */
  texts: () => string[];
  valuesOf: (attribute: string) => string[];
  /** The accessible names, which only Testing Library's message lists. */
  names?: () => string[];
}

interface Element {
  childNodes: Iterable<{ nodeType: number; textContent: string }>;
  matches: (selector: string) => boolean;
  getAttribute: (name: string) => string | null;
}

const MOST_CANDIDATES = 500;
const LONGEST = 300;
const LISTED = 6;
const TEXT_NODE = 3;
const LABELLED_BY_VALUE = 'input[type=submit], input[type=button], input[type=reset]';
/** The share of its characters in which a near text may differ. */
const NEAR = 0.5;

const unescaped = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>');

const normalized = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The printed page has one node to a line. */
function ownTexts(page: string): string[] {
  const texts: string[] = [];
  const open: string[] = [];
  let inTag = false;
  for (const line of page.split('\n')) {
    const bare = line.trimStart();
    if (bare.startsWith('</')) texts.push(open.pop() ?? '');
    else if (inTag || bare.startsWith('<')) {
      inTag = !/^(?:<.*|\/?)>$/.test(bare);
      if (!inTag && !/(?:\/|--)>$/.test(bare)) open.push('');
    } else if (open.length > 0)
      open[open.length - 1] += line.replace(new RegExp(`^ {0,${open.length * 2}}`), '');
  }
  return texts.map((text) => normalized(unescaped(text)));
}

function printedPage(message: string): Page {
  // oxlint-disable-next-line no-control-regex -- the page is printed in colour
  const printed = message.replace(/\u001b\[[\d;]*m/g, '');
  // `waitFor` prints the page a second time, as it was at the end.
  const page = printed.split(/^Ignored nodes: .*\n/m).at(-1) as string;
  const matches = (text: string, pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), ([, value = '']) => value);
  return {
    texts: () => ownTexts(page),
    valuesOf: (attribute) => matches(page, new RegExp(`^ +${attribute}="(.*)"$`, 'gm')),
    names: () => matches(printed, /^ +Name "(.*)":$/gm),
  };
}

function livePage(): Page {
  const { document } = globalThis as {
    document?: { querySelectorAll: (selector: string) => Iterable<Element> };
  };
  const elements = [...(document?.querySelectorAll('body *:not(script):not(style)') ?? [])];
  const ownText = (element: Element): string =>
    element.matches(LABELLED_BY_VALUE)
      ? (element.getAttribute('value') ?? '')
      : [...element.childNodes]
          .map(({ nodeType, textContent }) => (nodeType === TEXT_NODE ? textContent : ''))
          .join('');
  return {
    texts: () => elements.map((element) => normalized(ownText(element))),
    valuesOf: (attribute) => elements.flatMap((element) => element.getAttribute(attribute) ?? []),
  };
}

const QUERIES: readonly Query[] = [
  {
    message: /^Unable to find an element with the text: (.*?)(?: \(normalized from .*\))?\. This could be/,
    method: 'queryByText',
    noun: 'text',
    candidates: (page) => page.texts(),
  },
  {
    message: /^Unable to find a label with the text of: (.*)/,
    method: 'queryByLabelText',
    noun: 'text',
    candidates: (page) => [...page.texts(), ...page.valuesOf('aria-label')],
  },
  {
    message: /^Unable to find an element by: \[data-testid="(.*)"\]/,
    method: 'queryByTestId',
    noun: 'test id',
    candidates: (page) => page.valuesOf('data-testid'),
  },
  {
    message: /^Unable to find an element with the placeholder text of: (.*)/,
    method: 'queryByPlaceholderText',
    noun: 'placeholder',
    candidates: (page) => page.valuesOf('placeholder'),
  },
  {
    message: /^Unable to find an element with the alt text: (.*)/,
    method: 'queryByAltText',
    noun: 'alt text',
    candidates: (page) => page.valuesOf('alt'),
  },
  {
    message: /^Unable to find an element with the title: (.*)\./,
    method: 'queryByTitle',
    noun: 'title',
    candidates: (page) => page.valuesOf('title'),
  },
  {
    message: /^Unable to find an accessible element with the role "\w+" and name "(.*)"/,
    noun: 'name',
    candidates: (page) => page.names?.() ?? [],
  },
];

/** `where` names the page in the sentences. */
function notesOn(
  query: Query,
  sought: string,
  page: Page,
  where: string,
  { evaluation }: Recorded,
): string[] {
  const all = [...new Set(query.candidates(page))].filter(Boolean);
  const found = all.filter(({ length }) => length <= LONGEST).slice(0, MOST_CANDIDATES);
  if (sought.length > LONGEST || found.length === 0 || found.includes(sought)) return [];

  const distance = (text: string): number =>
    leven(text.toLowerCase(), sought.toLowerCase()) / Math.max(text.length, sought.length);
  // Of "left: 3" and "right: 0", the second is where "right: 3" should be, though the first may be nearer by its letters.
  const [label] = /^[^:]+:/.exec(sought) ?? [];
  const labelled = found.filter((text) => label && text.startsWith(label));
  const ranked = (labelled.length > 0 ? labelled : found)
    .map((text) => ({ text, gap: distance(text) }))
    .toSorted((a, b) => a.gap - b.gap);
  const near = ranked
    .filter(({ gap }) => (gap <= NEAR || labelled.length > 0) && gap === ranked[0]?.gap)
    .slice(0, LISTED)
    .map(({ text }) => text);
  const [nearest] = near;
  const list = (texts: string[]): string =>
    texts.map((text) => concealSecrets(undefined, text) ?? quote(text, 120)).join(', ');
  if (nearest === undefined) {
    const only = `There ${found.length === 1 ? 'is' : 'are'} only ${list(found)}.`;
    return all.length <= LISTED && found.length === all.length
      ? [`No ${query.noun} ${where} is near. ${only}`]
      : [];
  }
  const [cause] = near.length === 1 ? readAlikeCauses(nearest, sought) : [];
  const before = evaluation?.site.foundBefore?.findLast(({ text }) => near.includes(text));
  return [
    `The nearest ${query.noun} ${where} is ${list(near)}${cause ? `, which ${cause.summary}` : ''}.`,
    ...(before ? [`The page still shows ${list([before.text])}, as it did at line ${before.line}.`] : []),
  ];
}

export const inquireDomQuery: ErrorInquirer = (inquiry, recorded) => {
  const { message } = recorded;
  const query = QUERIES.find((each) => each.message.test(message));
  const sought = query?.message.exec(message)?.[1];
  // A pattern or a function is printed as its source.
  if (!query || !sought || /^\/.*\/[a-z]*$|=>|^function\b/.test(sought)) return;
  inquiry.notes.push(...notesOn(query, sought, printedPage(message), 'above', recorded));
};

/** For an assertion on the null of a `queryBy…`: what the page has in the place of what was sought. */
export function ofEmptyQuery(recorded: Recorded): string[] {
  const subject = recorded.evaluation && new Operand(recorded.evaluation, 0);
  if (subject?.part.kind !== 'call' || subject.value !== null) return [];
  const method = subject.name.trim();
  const query = QUERIES.find((each) => each.method === method);
  const [sought] = subject.inputs;
  if (!query || typeof sought?.value !== 'string') return [];
  const notes = isQuotable(sought) ? notesOn(query, sought.value, livePage(), 'in the page', recorded) : [];
  return recorded.attempt ? notes : [`${method} found nothing for ${printOperand(sought, 120)}.`, ...notes];
}
