// A `getBy…` of Testing Library prints the whole page, and leaves the reader to search it.
import leven from 'leven';
import { readAlikeCauses } from '../../../../explain/causes/text.js';
import { quote } from '../../../../explain/values/quote.js';
import { concealSecrets } from '../../../../explain/values/secrets.js';
import { listOf } from '../../../../text/list.js';
import type { ErrorInquirer, Recorded } from '../failure.js';
import { type Page, printedPage } from './page.js';

export interface Query {
  /** Its first group is what was sought. */
  message: RegExp;
  /** Its form that gives null. */
  method?: string;
  noun: string;
  candidates: (page: Page) => string[];
  /** Where the page has just what was sought, in a way that the query does not see. */
  unseen?: (sought: string, page: Page, where: string) => string | undefined;
}

const MOST_CANDIDATES = 500;
const LONGEST = 300;
const LISTED = 6;
/** A shorter text is a part of others by chance. */
const SHORTEST_PART = 4;
/** The share of its characters in which a near text may differ. */
const NEAR = 0.5;

export const QUERIES: readonly Query[] = [
  {
    message: /^Unable to find an element with the text: (.*?)(?: \(normalized from .*\))?\. This could be/,
    method: 'queryByText',
    noun: 'text',
    candidates: (page) => page.texts(),
    unseen: (sought, page, where) =>
      !page.texts().includes(sought) && page.wholeTexts().includes(sought)
        ? `An element ${where} has this text, but spread over its children.`
        : undefined,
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
    candidates: (page) => page.names?.().map(({ name }) => name) ?? [],
    unseen(sought, page, where) {
      const named = page.names?.().filter(({ name }) => name === sought) ?? [];
      // With the right role and name, another option of the query has ruled it out.
      if (named.length === 0 || named.some(({ hasSoughtRole }) => hasSoughtRole)) return undefined;
      return `That name ${where} belongs to the role ${listOf([...new Set(named.map(({ role }) => role))], LISTED)}.`;
    },
  },
];

/** `where` names the page in the sentences. */
export function notesOn(
  query: Query,
  sought: string,
  page: Page,
  where: string,
  { evaluation }: Recorded,
): string[] {
  const unseen = query.unseen?.(sought, page, where);
  if (unseen) return [unseen];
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
    const holding = sought.length < SHORTEST_PART ? [] : found.filter((text) => text.includes(sought));
    if (holding.length > 0 && holding.length <= LISTED)
      return [`No ${query.noun} ${where} is just that, but it is a part of ${list(holding)}.`];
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
