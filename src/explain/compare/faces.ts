import { faceTextCauses, otherKindCause, sameFace, sameFaceCause } from '../causes/faces.js';
import { typeCause } from '../causes/types.js';
import { type Face, faceOf, fieldsBeside, hasFace, isPrivateKey } from '../values/faces.js';
import type { Element } from '../values/jsx.js';
import { isAsymmetric, isIterable, isObject, isPlain, peek } from '../values/kinds.js';
import { read } from '../values/placeholders.js';
import { preview } from '../values/preview.js';
import type { Finding, Pair, Walk } from './finding.js';
import { visitKeys } from './keys.js';
import { keysBelow, type Path, stepInto, stepTo } from './path.js';
import { Rule } from './rules.js';

type ComparePair = (walk: Walk, pair: Pair) => void;

/** Compares the pair by its fields, at its own path or another. */
type Fields = (at?: Path) => void;

/**
 * Tells the difference of two objects by how they present themselves, where either has a face. `byFields`
 * is the matcher's own comparison: it alone says whether they differ, and takes over where faces say nothing.
 */
export function compareByFaces(walk: Walk, pair: Pair, byFields: ComparePair): void {
  const { received, expected, rules } = pair;
  const facesCount = Boolean(rules & Rule.Faces);
  if ((walk.deciding && !facesCount) || !isObject(received) || !isObject(expected))
    return byFields(walk, pair);
  if (!presentsItself(received, expected, rules)) return byFields(walk, pair);
  const fields: Fields = (at = pair.at) => byFields(walk, { ...pair, at });
  if (!facesCount && !walk.differs(fields)) return;

  const [got, wanted] = [received, expected].map((value) => faceOf(value, (part) => preview(part, 1000)));
  if (got && wanted && got.source === wanted.source) compareFaces(walk, pair, [got, wanted], fields);
  else compareKinds(walk, pair, [got, wanted], fields);
}

function presentsItself(received: object, expected: object, rules: number): boolean {
  if (Array.isArray(received) || Array.isArray(expected)) return false;
  if (!hasFace(expected)) {
    // A pattern names the properties to read, whatever the received object is.
    if (rules & Rule.Subset && isPlain(expected)) return false;
    return hasFace(received) || isIterable(received) !== isIterable(expected);
  }
  // A matcher in a field would come out as nonsense in the face.
  if (Object.keys(expected).some((key) => isAsymmetric(peek(expected, key)))) return false;
  if (!(rules & Rule.Subset)) return true;
  return !(rules & Rule.Swapped ? asksForPart(received, expected) : asksForPart(expected, received));
}

/** A subset ignores the class, and the fields that its pattern lacks. Faces would show both as differences. */
function asksForPart(pattern: object, whole: object): boolean {
  if (pattern.constructor !== whole.constructor) return mostKeysIn(pattern, whole);
  const asked = new Set(Object.keys(pattern));
  return Object.keys(whole).some((key) => !asked.has(key) && !isPrivateKey(key));
}

function compareFaces(walk: Walk, pair: Pair, [got, wanted]: [Face, Face], fields: Fields): void {
  const [received, expected] = [pair.received as object, pair.expected as object];
  const structured = isObject(got.content) && isObject(wanted.content);
  const classesCount = pair.rules & Rule.Classes || (!structured && got.name !== wanted.name);
  if (classesCount && received.constructor !== expected.constructor) {
    const cause = typeCause(received, expected);
    walk.mismatch(pair, cause ? [cause] : []);
    if (structured) compareContents(walk, pair, got, wanted);
    return;
  }
  const behind = (): void => compareBehind(walk, pair, got.source, fields);
  if (structured) return walk.orElse(() => compareContents(walk, pair, got, wanted), behind);

  const { at } = pair;
  const beside = [fieldsBeside(received, got), fieldsBeside(expected, wanted)];
  const leftOut = new Set(beside.flatMap((keys) => keys.leftOut));
  if (Object.is(got.content, wanted.content)) {
    // Where the face is only a label, the public fields are the content, and are told like any others.
    const differs = (key: string): boolean =>
      !walk.equal(read(received, key), read(expected, key), pair.rules);
    const differing = Object.keys({ ...received, ...expected }).filter(differs);
    const onlyPublic =
      differing.length > 0 &&
      differing.every((key) => leftOut.has(key) || beside.some(({ given }) => given.includes(key)));
    return onlyPublic ? fields({ ...stepInto(at, undefined), alike: sameFace(got.source) }) : behind();
  }
  if (typeof got.content !== 'string' || typeof wanted.content !== 'string') return walk.mismatch(pair, []);
  const texts = {
    name: got.verbatim ? undefined : got.name,
    received: got.content,
    expected: wanted.content,
  };
  walk.report({ kind: 'changed', at, received, expected, texts, causes: faceTextCauses(texts) });
  visitKeys(walk, pair, [...leftOut]);
}

function compareContents(walk: Walk, pair: Pair, got: Face, wanted: Face): void {
  const [received, expected] = [got.content as object, wanted.content as object];
  const inside = { ...pair, at: stepInto(pair.at, pair.received) };
  if (got.source === 'element') return compareElements(walk, pair, inside);
  if (got.source !== 'toJSON' && got.source !== 'inspect')
    return visitKeys(walk, inside, Object.keys({ ...expected, ...received }));

  const readable = isView(received, pair.received as object) && isView(expected, pair.expected as object);
  const call = got.source === 'toJSON' ? '.toJSON()' : '[util.inspect.custom]()';
  walk.visit(received, expected, readable ? pair.at : stepTo(pair.at, 'code', call), pair.rules);
}

/** Whether each field of a face can be read from its owner too, so that a path needs no call. */
function isView(content: object, owner: object): boolean {
  return Object.keys(content).every((key) => {
    const [shown, held] = [read(content, key), read(owner, key)];
    return Object.is(shown, held) || (isObject(shown) && isObject(held) && isPlain(shown) === isPlain(held));
  });
}

function compareElements(walk: Walk, pair: Pair, inside: Pair): void {
  const [received, expected] = [pair.received as Element, pair.expected as Element];
  if (received.type !== expected.type) {
    // Two components of one name print alike, and are told apart as functions.
    return typeof received.type === 'string' || typeof expected.type === 'string'
      ? walk.mismatch(pair, [])
      : visitKeys(walk, inside, ['type']);
  }
  visitKeys(walk, inside, ['key', 'children']);
  // React keeps an only child without a list, which would hide that a second was added.
  const [got, wanted] = [received.props ?? {}, expected.props ?? {}];
  const listed = (props: typeof got, { children }: typeof got): object =>
    Array.isArray(children) && children.length > 1 && props.children != null && !Array.isArray(props.children)
      ? { ...props, children: [props.children] }
      : props;
  walk.visit(listed(got, wanted), listed(wanted, got), stepTo(inside.at, 'key', 'props'), pair.rules);
}

/** For a face against none or one of another sort, or a collection against an object that is none. */
function compareKinds(walk: Walk, pair: Pair, faces: (Face | undefined)[], fields: () => void): void {
  const [received, expected] = [pair.received as object, pair.expected as object];
  const [got, wanted] = faces.map((face) => (face?.source === 'getters' ? undefined : face));
  const oneKind = !got && !wanted && isIterable(received) === isIterable(expected);
  const [special, other] = wanted || isIterable(expected) ? [expected, received] : [received, expected];
  if (oneKind || mostKeysIn(other, special)) return fields();

  const face = got ?? wanted;
  const content = face?.source === 'ref' ? peek(face.content as object, 'value') : face?.content;
  // A copy, since to meet an object again inside itself would read as a cycle.
  const copy = isPlain(other) ? { ...other } : undefined;
  const sides: [unknown, unknown] = got ? [content, copy] : [copy, content];
  const comparable =
    copy !== undefined && !(got && wanted) && isObject(content) && face?.source !== 'element';
  const agrees = comparable && walk.equal(...sides, pair.rules);
  walk.mismatch(pair, otherKindCause(received, expected, agrees ? face : undefined));
  if (comparable && !agrees && face?.source === 'toJSON' && mostKeysIn(other, content)) {
    const at = isView(content, special) || !got ? pair.at : stepTo(pair.at, 'code', '.toJSON()');
    walk.visit(...sides, at, pair.rules);
  }
}

function mostKeysIn(object: object, other: object): boolean {
  const keys = Object.keys(object);
  const shared = keys.filter((key) => Object.prototype.propertyIsEnumerable.call(other, key));
  return shared.length > 0 && shared.length >= keys.length / 2;
}

/** For two objects that present themselves alike. What `fields` finds is one difference, with no causes. */
export function compareBehind(
  walk: Walk,
  pair: Pair,
  source: Face['source'] | 'items',
  fields: () => void,
): void {
  if (walk.deciding || walk.gathering) return fields();
  const { at, received, expected } = pair;
  walk.gather(fields, (findings, count) => {
    if (count === 0) return;
    // Of the platform's own state, only texts such as a body mean anything to a reader.
    const shown = source === 'platform' ? findings.filter(holdsTexts) : findings;
    const keys =
      source === 'platform' ? [] : findings.flatMap((finding) => keysBelow(finding.at, at).slice(0, 1));
    const behind = { findings: shown, count: source === 'platform' ? shown.length : count };
    walk.report({ kind: 'changed', at, received, expected, behind, causes: [sameFaceCause(source, keys)] });
  });
}

function holdsTexts({ received, expected }: Finding): boolean {
  return typeof received === 'string' || typeof expected === 'string';
}
