// A wrapper is a call whose result stands in for the function that it is given. Wrappers are known by name,
// because the syntax does not tell `const save = debounce(() => {})` from `const stop = subscribe(() => {})`.
import type { Node } from 'oxc-parser';
import { isFunction, keyName, unwrap } from './nodes.js';
import type { NodeOf } from './nodes.js';

/** Called plainly or on a namespace: `memo`, `React.memo`. */
const WRAPPER =
  /^(?:forwardRef|memo|observer|cache|use\w*Callback|use(?:Effect)?Event|debounce|throttle|once|memoize\w*|curry|promisify)$/;
/** Only as written here: `program.action(() => {})` and `list.assign(() => {})` wrap nothing. */
const EXACT_WRAPPERS = new Set(['action', 'asyncHandler', 'catchAsync', 'Object.assign', 'vi.fn', 'jest.fn']);
const HIGHER_ORDER = /^with[A-Z]/;

// Compilers chain thousands of assignments, and each link asks for the value at the end.
const MOST_LAYERS = 16;

function wrappedBy(call: NodeOf<'CallExpression'>): Node | undefined {
  const callee = unwrap(call.callee);
  const [first] = call.arguments;
  if (callee.type === 'MemberExpression') {
    const name = keyName(callee.property, callee.computed) ?? '';
    if (name === 'bind') return callee.object;
    const namespace = first && keyName(callee.object);
    return namespace && (WRAPPER.test(name) || EXACT_WRAPPERS.has(`${namespace}.${name}`))
      ? first
      : undefined;
  }
  const name = (first && keyName(callee)) ?? '';
  if (WRAPPER.test(name) || EXACT_WRAPPERS.has(name)) return first;
  // `withAuth((request) => {})` makes a function, where `withLock(() => {})` runs one.
  const isThunk = first && 'params' in first && (first.params as Node[]).length === 0;
  return HIGHER_ORDER.test(name) && !isThunk ? first : undefined;
}

/** The function that a value is, or stands in for: that of `memo(forwardRef(() => {}))`, or of `a.b = () => {}`. */
export function functionIn(value: Node): Node | undefined {
  let node: Node | undefined = value;
  for (let layers = 0; node && layers <= MOST_LAYERS; layers++) {
    node = unwrap(node);
    if (isFunction(node)) return node;
    if (node.type === 'AssignmentExpression' && node.operator === '=') node = node.right;
    else node = node.type === 'CallExpression' ? wrappedBy(node) : undefined;
  }
  return undefined;
}
