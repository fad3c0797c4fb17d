import { loneKeyCauses } from '../causes/keys.js';
import type { DomNode } from '../values/kinds.js';
import { ABSENT } from '../values/placeholders.js';
import { quote } from '../values/quote.js';
import { compareItems } from './arrays.js';
import type { Pair, Walk } from './finding.js';
import { visitKeys } from './keys.js';
import { stepInto, stepTo } from './path.js';

function attributesOf(node: DomNode): Map<string, string> {
  return new Map(Array.from(node.attributes ?? [], ({ name, value }) => [name, value]));
}

/** `isEqualNode` gives the verdict. The rest only finds the place. */
export function compareDomNodes(walk: Walk, pair: Pair): void {
  const [received, expected] = [pair.received as DomNode, pair.expected as DomNode];
  if (received.isEqualNode(expected)) return;
  if (walk.deciding || received.nodeName !== expected.nodeName) return walk.mismatch(pair);

  const plain = {
    ...pair,
    at: received.outerHTML === undefined ? pair.at : stepInto(pair.at, received),
    rules: 0,
  };
  const compareParts = (): void => {
    visitKeys(walk, plain, ['nodeValue']);
    const [got, wanted] = [attributesOf(received), attributesOf(expected)];
    for (const name of new Set([...wanted.keys(), ...got.keys()])) {
      const at = stepTo(plain.at, 'code', `.getAttribute(${quote(name)})`);
      const values = { received: got.get(name) ?? ABSENT, expected: wanted.get(name) ?? ABSENT };
      const kind = !got.has(name) ? 'missing' : !wanted.has(name) ? 'extra' : undefined;
      if (kind) walk.report({ kind, at, ...values, causes: loneKeyCauses(kind, name) });
      else walk.visit(values.received, values.expected, at, 0);
    }
    const children = { ...plain, at: stepTo(plain.at, 'key', 'childNodes') };
    compareItems(walk, children, Array.from(received.childNodes), Array.from(expected.childNodes), {
      holder: 'node',
      noun: 'child node',
    });
  };
  walk.orElse(compareParts, () => walk.mismatch(pair));
}
