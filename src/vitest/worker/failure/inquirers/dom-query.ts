// A failed query of Testing Library prints the whole page, and leaves the reader to search it.
import leven from 'leven';
import { readAlikeCauses } from '../../../../explain/causes/text.js';
import { quote } from '../../../../explain/values/quote.js';
import type { ErrorInquirer } from '../failure.js';

interface Query {
  /** Its first group is what was sought. */
  message: RegExp;
  noun: string;
  /** Everything of that kind in the printed page. */
  candidates: (page: string) => string[];
}

const MOST_CANDIDATES = 500;
const LONGEST = 300;
const LISTED = 6;
/** The share of its characters in which a near text may differ. */
const NEAR = 0.5;

const unescaped = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>');

/** Each element's own text nodes, joined as Testing Library joins them. The page has one node to a line. */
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
  return texts.map((text) => unescaped(text).replace(/\s+/g, ' ').trim());
}

const valuesOf =
  (attribute: string) =>
  (page: string): string[] =>
    Array.from(page.matchAll(new RegExp(`^ +${attribute}="(.*)"$`, 'gm')), ([, value = '']) => value);

const QUERIES: readonly Query[] = [
  {
    message: /^Unable to find an element with the text: (.*?)(?: \(normalized from .*\))?\. This could be/,
    noun: 'text',
    candidates: ownTexts,
  },
  {
    message: /^Unable to find a label with the text of: (.*)/,
    noun: 'text',
    candidates: (page) => [...ownTexts(page), ...valuesOf('aria-label')(page)],
  },
  {
    message: /^Unable to find an element by: \[data-testid="(.*)"\]/,
    noun: 'test id',
    candidates: valuesOf('data-testid'),
  },
  {
    message: /^Unable to find an element with the placeholder text of: (.*)/,
    noun: 'placeholder',
    candidates: valuesOf('placeholder'),
  },
  {
    message: /^Unable to find an element with the alt text: (.*)/,
    noun: 'alt text',
    candidates: valuesOf('alt'),
  },
  {
    message: /^Unable to find an element with the title: (.*)\./,
    noun: 'title',
    candidates: valuesOf('title'),
  },
  {
    message: /^Unable to find an accessible element with the role "\w+" and name "(.*)"/,
    noun: 'name',
    candidates: (page) => Array.from(page.matchAll(/^ +Name "(.*)":$/gm), ([, name = '']) => name),
  },
];

export const inquireDomQuery: ErrorInquirer = (inquiry, { message, evaluation }) => {
  const query = QUERIES.find((each) => each.message.test(message));
  const sought = query?.message.exec(message)?.[1];
  // A pattern or a function is printed as its source.
  if (!query || !sought || sought.length > LONGEST || /^\/.*\/[a-z]*$|=>|^function\b/.test(sought)) return;

  // oxlint-disable-next-line no-control-regex -- the page is printed in colour
  const printed = message.replace(/\u001b\[[\d;]*m/g, '');
  // `waitFor` prints the page a second time, as it was at the end.
  const page = query.noun === 'name' ? printed : (printed.split(/^Ignored nodes: .*\n/m).at(-1) as string);
  const found = [...new Set(query.candidates(page))]
    .filter((text) => text && text.length <= LONGEST)
    .slice(0, MOST_CANDIDATES);
  if (found.length === 0 || found.includes(sought)) return;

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
  const list = (texts: string[]): string => texts.map((text) => quote(text, 120)).join(', ');
  if (nearest !== undefined) {
    const [cause] = near.length === 1 ? readAlikeCauses(nearest, sought) : [];
    inquiry.notes.push(
      `The nearest ${query.noun} above is ${list(near)}${cause ? `, which ${cause.summary}` : ''}.`,
    );
    const before = evaluation?.site.foundBefore?.findLast(({ text }) => near.includes(text));
    if (before)
      inquiry.notes.push(`The page still shows ${list([before.text])}, as it did at line ${before.line}.`);
  } else if (found.length <= LISTED) {
    inquiry.notes.push(
      `No ${query.noun} above is near. There ${found.length === 1 ? 'is' : 'are'} only ${list(found)}.`,
    );
  }
};
