import { expect, test } from 'vitest';
import { findUnusedVars } from '../../../dist/vars.js';
import { cases, unusedIn } from '../cases.js';

const sfc = (script: string, template: string, attributes = 'setup') =>
  `<script ${attributes}>${script}</script>\n<template>${template}</template>`;

cases('A.vue', [
  ['an empty file', '', ''],
  ['no script', '<template><p v-for="a in list" /></template>', 'a'],
  ['a native tag is no component', sfc('import Button from "b"', '<button />'), 'Button'],
  ['a camel-case component', sfc('import myList from "b"', '<my-list />'), ''],
  ['a namespaced component', sfc('import * as Form from "b"', '<Form.Input />'), ''],
  [
    'a dynamic component',
    sfc('import A from "a"; import Component from "c"', '<component :is="A" />'),
    'Component',
  ],
  ['a component in place of a row', sfc('import MyRow from "a"', '<tr is="vue:my-row" />'), ''],
  ['a template ref', sfc('const el = ref(), id = ref()', '<p ref="el" id="id" />'), 'id'],
  ['a same-name binding', sfc('const itemId = 1, id = 2', '<p :item-id />'), 'id'],
  ['dynamic arguments', sfc('const a = 1, b = 2, c = 3', '<X :[a]="1" @[b].stop="f" #[c] />'), ''],
  ['v-model', sfc('const a = ref(), b = {}', '<X v-model="a" v-model:x="b.x" />'), ''],
  ['a handler of statements', sfc('const a = f(), b = f()', '<p @click="if (a) b(); go()" />'), ''],
  ["a handler's parameter", sfc('', '<p @click="(event) => go()" />'), 'event'],
  ['a key is no use', sfc('const a = 1, b = 2', '<p :class="{ a: b }" />'), 'a'],
  ['v-pre', sfc('const a = 1', '<p v-pre>{{ a }}</p>'), 'a'],
  ['a reserved word as a prop', sfc('', '<label :for="for" :class />'), ''],
  ['an empty expression', sfc('', '<p @click.stop="">{{ }}</p>'), ''],
  ['an item that holds the place of an index', sfc('', '<p v-for="(a, i) in 3">{{ i }}</p>'), ''],
  ['aliases left out', sfc('', '<p v-for="(, , i) in x" /><p v-for="(a, , k) in x">{{ a }}</p>'), 'i k'],
  ['aliases with no brackets', sfc('', '<p v-for="{ a, b }, i of x" :key="i">{{ a }}</p>'), 'b'],
  ['holes in a pattern', sfc('', '<p v-for="[a, , b] in x">{{ b }}</p>'), 'a'],
  ['a list is outside its loop', sfc('const a = []', '<p v-for="a in a">{{ a }}</p>'), ''],
  ['v-if is outside the loop', sfc('const a = 1', '<p v-for="a in x" v-if="a" />'), 'a'],
  ['a slot name is inside it', sfc('', '<X><template v-for="a in x" #[a] /></X>'), ''],
  ["a slot's props are not for its own tag", sfc('const a = 1', '<X v-slot="{ a }" :b="a" />'), 'a'],
  ["a slot prop's default", sfc('const d = 1', '<X #default="{ a = d }">{{ a }}</X>'), ''],
  ['a type in a template', sfc('type A = 1; type B = 2', '{{ x as A }}', 'setup lang="ts"'), 'B'],
  [
    'generics',
    sfc(
      'import type { K } from "k"; defineProps<{ a: T }>()',
      '',
      'setup lang="ts" generic="T extends K<1>, U"',
    ),
    'U',
  ],
  ['JSX in a script', sfc('import A from "a"; use(<A />)', '', 'setup lang="tsx"'), ''],
  [
    'without setup, the template sees no script',
    sfc('import A from "a"; const b = 1; export default {}', '<A :b="b" />', ''),
    'A b',
  ],
  ['but it sees its types', sfc('type A = 1; export default {}', '{{ x as A }}', 'lang="ts"'), ''],
  ['a default that $props hands on', sfc('const { a = 1, b } = defineProps()', '<X v-bind="$props" />'), 'b'],
  ['dead code', sfc('const a = 1; function f() { return a }', ''), 'a:dead f'],
  [
    'Pug hides only the top level',
    '<script setup>const a = () => { let b }</script><template lang="pug">p</template>',
    'b',
  ],
  ['a template in another file', '<script setup>const a = 1</script><template src="./a.html" />', ''],
  ['a script in another file', '<script src="./a.coffee" lang="coffee" /><template><p /></template>', ''],
  ['a custom block is no code', `${sfc('const a = 1', '')}<docs>{{ a }}</docs>`, 'a'],
  [
    'v-bind() in comments, strings and longer names',
    `${sfc('const a = 1, ab = 2, c = 3', '')}<style lang="scss">/* v-bind(a) */ p { x: v-bind( ab ); y: v-bind("f(c) + 'px'") }</style>`,
    'a',
  ],
  [
    'a doc comment between a template and a style',
    '<template>{{ a }}</template><script setup>import T from "t"; /** @type {T} */ const a = 1</script><style>p { x: v-bind(a) }</style>',
    '',
  ],
  [
    'a lint comment in a template',
    sfc(
      '',
      '<!-- eslint-disable-next-line vue/no-unused-vars -->\n<p v-for="a in x" />\n<p v-for="b in x" />',
    ),
    'b',
  ],
  [
    'a lint comment above the blocks',
    `<!-- eslint-disable vue/no-unused-vars -->\n${sfc('', '<p v-for="a in x" />')}`,
    '',
  ],
  ['a selector', sfc('let a', '<p v-for="b in x" />'), 'a', { ignoreSelectors: 'TemplateBlock' }],
]);

test('positions are those of the file, past character references and CRLF', () => {
  const source =
    '<template>\r\n  <p>😀{{ a &lt; b &amp;&amp; ((c) => 1) }}</p>\r\n</template>\r\n<script setup>\r\nlet d;\r\n</script>';
  expect(findUnusedVars({ source, filename: 'A.vue' })).toMatchObject([
    { name: 'c', line: 2, column: source.split('\n')[1].indexOf('c') + 1 },
    { name: 'd', line: 5, column: 5 },
  ]);
});

test.for([
  [sfc('\nconst = 1', ''), 'A.vue:2:7  Syntax error: Unexpected token'],
  [sfc('', '{{ a + * }}'), 'A.vue:2:18  Syntax error: Unexpected token'],
  [sfc('', '{{ a); (b }}'), 'A.vue:2:14  Syntax error: Unbalanced brackets'],
  [sfc('', '<div>'), 'A.vue:2:11  Syntax error: Element is missing end tag.'],
  [sfc('', '<p v-for="list" />'), 'A.vue:2:'],
  [sfc('a = 1', '', 'lang="coffee"'), 'Its script is in "coffee", which is not supported.'],
  [sfc('', '<b>'.repeat(9000) + '</b>'.repeat(9000)), 'Its markup is nested too deeply.'],
])('a broken component is refused (%#)', ([source, message]) => {
  expect(() => unusedIn(source, 'A.vue')).toThrow(message);
});
