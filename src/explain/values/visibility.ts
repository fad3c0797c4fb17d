import { tagOf } from '../../text/tag.js';
import { isElement } from './jsx.js';
import {
  classNameOf,
  isDomNode,
  isError,
  isIterable,
  isOneShot,
  isPlain,
  peek,
  prototypesOf,
} from './kinds.js';
import { enumerableSymbols } from './own-keys.js';

const OPEN_CLASS = /^(?:Array|Map|Set|Date|RegExp|URL|Buffer|\w+\d(?:Clamped)?Array|ArrayBuffer|DataView)$/;
const COMPARED_BY_CONTENT = /^(?:Date|RegExp|URL|Number|String|Boolean|ArrayBuffer|DataView|Temporal\..*)$/;

/** Whether a comparison sees all that this object holds. Any class may keep more out of reach. */
export function isOpen(object: object): boolean {
  if (!isPlain(object)) return OPEN_CLASS.test(classNameOf(object) ?? '');
  const hidesNoName = Object.getOwnPropertyNames(object).length === Object.keys(object).length;
  return hidesNoName && Object.getOwnPropertySymbols(object).length === enumerableSymbols(object).length;
}

const usesPrivateFields = new WeakMap<object, boolean>();

function declaresPrivateFields(prototype: object): boolean {
  let known = usesPrivateFields.get(prototype);
  if (known === undefined) {
    const type = peek(prototype, 'constructor');
    known = typeof type === 'function' && /\.#[\w$]/.test(Function.prototype.toString.call(type));
    usesPrivateFields.set(prototype, known);
  }
  return known;
}

/** Whether this object is known to keep content where toEqual does not look. */
export function isSealed(object: object): boolean {
  if (isPlain(object) || isElement(object) || COMPARED_BY_CONTENT.test(tagOf(object))) return false;
  if (isIterable(object)) return isOneShot(object);
  if (isDomNode(object)) return false;
  return (
    prototypesOf(object).some(declaresPrivateFields) || (Object.keys(object).length === 0 && !isError(object))
  );
}
