// Why a known predicate inside an assertion came out as it did.
import { inquireContain, inquireSubstring } from '../../../../explain/assertions/containment.js';
import { inquireIdentical } from '../../../../explain/assertions/equality.js';
import { describeType } from '../../../../explain/causes/types.js';
import type { Explanation, Inquiry } from '../../../../explain/inquiry.js';
import type { Entry } from '../../../../explain/render/entry.js';
import { isObject } from '../../../../explain/values/kinds.js';
import { isNamedList } from '../../../../explain/values/platform.js';
import { preview } from '../../../../explain/values/preview.js';
import { concealSecrets } from '../../../../explain/values/secrets.js';
import { formatCount } from '../../../../text/count.js';
import { tagOf } from '../../../../text/tag.js';
import { withoutFail } from '../without-fail.js';
import { absentAttribute, absentEntry, absentEvent, absentProperty } from './absent-key.js';
import { localTimeOf } from './local-time.js';
import type { Operand } from './operand.js';
import { concealFor, isQuotable } from './secrecy.js';

/** Runs a comparison of its own. */
export type Compare = (inquire: (inquiry: Inquiry) => void) => Explanation;

const MOST_SENTENCES = 3;

/** Sentences about the predicates in `operand`, at any depth. */
export function explainPredicates(operand: Operand, compare: Compare): string[] {
  const inner = [operand.object, ...operand.inputs].flatMap((part) =>
    part ? explainPredicates(part, compare) : [],
  );
  const sides = [...(operand.object ? [operand.object] : []), ...operand.inputs];
  const decided = decidingItem(operand);
  if (decided) return [decided, ...inner];
  const sentence = [operand, ...sides].every(({ known }) => known)
    ? withoutFail(() => sentenceFor(operand, compare))
    : undefined;
  // A cause would quote them.
  const own = sentence && sides.every(isQuotable) ? sentence : undefined;
  return [...new Set(own ? [own, ...inner] : inner)].slice(0, MOST_SENTENCES);
}

/** The item at which `every` has given false, or `some` true. */
function decidingItem(call: Operand): string | undefined {
  const { part, value, object } = call;
  const [item] = call.at(part.lastItem === undefined ? [] : [part.lastItem]);
  if (!item?.known || value !== (part.name === 'some') || !Array.isArray(object?.value)) return undefined;
  const index = object.value.indexOf(item.value);
  if (index < 0 || object.value.length < 2) return undefined;
  // Of like items, it is not known which one it was.
  const place = index === object.value.lastIndexOf(item.value) ? [`[${index}]`] : [];
  const printed = isQuotable(object) ? [preview(item.value, 160, { conceal: concealFor(object) })] : [];
  const what = [...place, ...printed].join(', which is ');
  return what ? `${part.name} stopped at ${what}.` : undefined;
}

function sentenceFor(operand: Operand, compare: Compare): string | undefined {
  const { part, value, object, inputs } = operand;
  const [first, second] = inputs;
  if (part.kind === 'member')
    return value === undefined && object ? absentProperty(object, operand.key) : undefined;
  if (part.kind === 'operator' && first && second) {
    if (part.name === 'in') return value === false ? absentProperty(second, first.value) : undefined;
    const differs = (part.name === '===' && value === false) || (part.name === '!==' && value === true);
    return differs ? unequal(first, second, compare) : undefined;
  }
  if (part.kind === 'call' && object && !first) return localTimeOf(object, part.name ?? '');
  if (part.kind !== 'call' || !object || !first || second) return undefined;
  if (part.name === 'get' && value == null) return absentEntry(object, first.value);
  if (part.name === 'emitted' && value === undefined) return absentEvent(object);
  if (part.name === 'getAttribute' && value === null) return absentAttribute(object, first.value);
  if (value === true && part.name === 'includes') return position(object, first.value);
  if (value !== false) return undefined;
  if (part.name === 'has' && isObject(object.value) && isNamedList(object.value))
    return absentEntry(object, first.value);
  if (part.name === 'has' || part.name === 'includes') return nearItem(object, first.value, compare);
  if (part.name === 'startsWith' || part.name === 'endsWith')
    return nearEnd(object, first.value, part.name, compare);
  return undefined;
}

/** The first difference, if it has a cause. `against` completes a summary that starts with "differs". */
function causeOf([entry, more]: readonly Entry[], where: string, against: string): string | undefined {
  const [cause] = entry?.difference.causes ?? [];
  if (!entry?.problem || !cause || more || cause.id === 'not-found') return undefined;
  const { problem, finding } = entry;
  if (['type', 'stringified', 'date-vs-string'].includes(cause.id)) {
    return `${where} is ${describeType(finding.received)}, and ${against} is ${describeType(finding.expected)}.`;
  }
  return problem.startsWith('differs ')
    ? `${where} ${problem.replace('differs', () => `differs from ${against}`)}.`
    : `${where}, beside ${against}, ${problem}.`;
}

function unequal(left: Operand, right: Operand, compare: Compare): string | undefined {
  const { entries } = compare((inquiry) => inquireIdentical(inquiry, left.value, right.value, 'chai'));
  const [first] = entries;
  const [one, other] = [left.text(40), right.text(40)];
  if (first?.place) return `${one} and ${other} are separate objects, and first differ at ${first.place}.`;
  if (first?.difference.causes[0]?.id === 'reference')
    return `${one} and ${other} are separate objects with equal content.`;
  return causeOf(entries, one, other);
}

function nearItem(holder: Operand, wanted: unknown, compare: Compare): string | undefined {
  const { value } = holder;
  const against = preview(wanted, 40, { conceal: concealSecrets });
  if (typeof value === 'string' && typeof wanted === 'string') {
    const { entries } = compare((inquiry) => inquireSubstring(inquiry, value, wanted));
    return causeOf(entries, preview(entries[0]?.finding.received, 40), against);
  }
  const isKeyed = ['Set', 'Map'].includes(tagOf(value));
  if (!isKeyed && !Array.isArray(value)) return undefined;
  const items: unknown[] = isKeyed ? [...(value as Set<unknown>).keys()] : (value as unknown[]);
  // It may have been added since.
  if (items.includes(wanted)) return undefined;
  const { entries } = compare((inquiry) => inquireContain(inquiry, items, items, wanted));
  const [entry] = entries;
  if (!entry) return undefined;
  const where = isKeyed && !isObject(wanted) ? preview(entry.finding.received, 40) : entry.place;
  return entry.difference.causes[0]?.id === 'reference'
    ? `${isKeyed ? 'A member' : where} has equal content, but is another object.`
    : isObject(wanted)
      ? undefined
      : causeOf(entries, where, against);
}

function position({ value }: Operand, wanted: unknown): string | undefined {
  if (typeof value !== 'string' && !Array.isArray(value)) return undefined;
  const index = (value as unknown[]).indexOf(wanted);
  // In a value that is shown whole, the eye finds it.
  if (index < 0 || value.length <= (typeof value === 'string' ? 60 : 6)) return undefined;
  const context =
    typeof value === 'string' ? `, in ${preview(value.slice(Math.max(0, index - 20), index + 50), 72)}` : '';
  return `It is at index ${formatCount(index)}${context}.`;
}

function nearEnd({ value }: Operand, wanted: unknown, method: string, compare: Compare): string | undefined {
  if (typeof value !== 'string' || typeof wanted !== 'string') return undefined;
  const atStart = method === 'startsWith';
  const index = atStart ? value.indexOf(wanted) : value.lastIndexOf(wanted);
  if (index >= 0) {
    const between = atStart ? value.slice(0, index) : value.slice(index + wanted.length);
    const blank = /^\s+$/.test(between) ? 'the whitespace ' : '';
    return `${preview(wanted, 40)} is there, but ${blank}${preview(between, 40)} comes ${atStart ? 'before' : 'after'} it.`;
  }
  const end = atStart ? value.slice(0, wanted.length) : value.slice(-wanted.length);
  const where = `The ${atStart ? 'start' : 'end'}, ${preview(end, 40)}`;
  const { entries } = compare((inquiry) => inquireIdentical(inquiry, end, wanted, 'chai'));
  const cause = causeOf(entries, `${where},`, preview(wanted, 40))?.replace(',,', ',');
  return (
    cause ?? (value.length > 60 ? `It ${atStart ? 'starts' : 'ends'} with ${preview(end, 60)}.` : undefined)
  );
}
