// A failed assertion on an element, or on the null of a `queryBy…`, shows nothing of the page.
import { isDomNode } from '../../../../explain/values/kinds.js';
import { preview } from '../../../../explain/values/preview.js';
import { reveal } from '../../../../explain/values/quote.js';
import { concealAfterLabel, concealSecrets, MASK } from '../../../../explain/values/secrets.js';
import { listOf } from '../../../../text/list.js';
import type { Recorded } from '../failure.js';
import { withoutLongStyles } from '../operands/long-styles.js';
import { Operand } from '../operands/operand.js';
import { printOperand } from '../operands/print-operand.js';
import { concealFor, isQuotable } from '../operands/secrecy.js';
import { type Document, type Element, elementsIn, isNamedAsSecret, livePage } from './page.js';
import { notesOn, QUERIES } from './queries.js';

const WIDTH = { element: 160, page: 400 };
const MOST_OTHERS = 3;
/** Those of jest-dom's matchers whose message has one detail of the element, and not the element. A field's markup has only its first value. */
const ON_A_DETAIL = /^toHave(?:Attribute|Class|Style)$/;

/** Attributes are masked one by one, but a secret in a text between the tags leaves the whole unprinted. */
function markupOf(element: Element | null, width: number, subject: Operand): string | undefined {
  const markup = preview(element, width, { conceal: withoutLongStyles(concealFor(subject), subject) });
  const text = markup.replace(/<[^>]*>/g, ' ');
  const parts = element ? [element, ...element.querySelectorAll('[name], [id], [data-testid]')] : [];
  const isSecret =
    concealSecrets(undefined, text) !== undefined ||
    concealAfterLabel(text) !== text ||
    parts.some((part) => part.textContent && isNamedAsSecret(part));
  return isSecret ? undefined : markup;
}

/** What the page has in the place of what was sought: something near, or else all of it if it is small. */
function ofEmptyQuery(subject: Operand, recorded: Recorded): string[] {
  const { document } = globalThis as { document?: Document };
  const method = subject.name.trim();
  const [sought] = subject.inputs;
  if (!document || !sought || !/^queryBy\w+$/.test(method)) return [];
  const text = typeof sought.value === 'string' ? sought.value : undefined;
  // Under its name, a constant hides what was sought. A built-in matcher has it among its operands.
  const isHidden = text !== undefined && sought.part.kind !== 'literal' && !recorded.attempt;
  const named = isHidden ? [`${method} found nothing for ${printOperand(sought, 120)}.`] : [];
  const isScoped = [subject.part.text, subject.object?.part.origin?.text].some((each) =>
    each?.includes('within('),
  );
  if (isScoped || !isQuotable(sought)) return named;

  const query = QUERIES.find((each) => each.method === method);
  const near = query && text ? notesOn(query, text, livePage(document), 'in the page', recorded) : [];
  // `waitFor` adds the page to the message.
  if (near.length > 0 || (recorded.error as Error).message.includes('Ignored nodes:'))
    return [...named, ...near];
  const page = markupOf(document.body, WIDTH.page, subject);
  return page?.endsWith('</body>') && page.length <= WIDTH.page ? [...named, `The page is ${page}`] : named;
}

function ofElement(subject: Operand, { error, evaluation }: Recorded): string[] {
  const { message } = error as Error;
  if (!ON_A_DETAIL.test(evaluation?.site.matcher ?? '') || !('actual' in error)) return [];
  const element = subject.value as Element;
  const print = (each: Element): string => markupOf(each, WIDTH.element, subject) ?? MASK;
  const [, name = ''] = /element\.(?:has|get)Attribute\("([^"]+)"\)/.exec(message) ?? [];
  const isLacking = name !== '' && element.getAttribute(name) === null;
  const others = isLacking
    ? elementsIn(element.ownerDocument).filter((each) => each.getAttribute(name) !== null)
    : [];
  const where =
    others.length === 0
      ? `No element in the body has ${reveal(name)}.`
      : `${reveal(name)} is on ${listOf(others.slice(0, MOST_OTHERS).map(print))}`;
  return [`The element is ${print(element)}`, ...(isLacking && others.length <= MOST_OTHERS ? [where] : [])];
}

export function ofPage(recorded: Recorded): string[] {
  const subject = recorded.evaluation && new Operand(recorded.evaluation, 0);
  if (subject?.part.kind === 'call' && subject.value === null) return ofEmptyQuery(subject, recorded);
  return subject && isDomNode(subject.value) && subject.value.outerHTML ? ofElement(subject, recorded) : [];
}
