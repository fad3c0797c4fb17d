import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findUnusedVars } from '../../../dist/vars.js';
import { createProject } from '../../support/project.js';
import { cases, unusedIn } from '../cases.js';

const component = (script: string, markup = '', attributes = '') =>
  `<script ${attributes}>${script}</script>\n${markup}`;

function fileIn(svelte: string) {
  const { root } = createProject();
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(realpathSync(`node_modules/${svelte}`), join(root, 'node_modules/svelte'), 'junction');
  return join(root, 'A.svelte');
}

const [FOUR, FIVE] = [fileIn('svelte4'), fileIn('svelte')];

describe.for([
  ['4', FOUR],
  ['5', FIVE],
])('Svelte %s', ([, filename]) => {
  test.for([
    ['an empty file', '', ''],
    ['text and comments are no uses', component('let a', 'a <!-- {a} --><p class="a" />'), 'a'],
    ['attributes', component('let a, b, c, d', '<p {a} {...b} x="1 {c}" --y={d} />'), ''],
    [
      'directives',
      component('let a, b, c, d, e', '<p on:x={a} class:x={b} style:x="{c}px" use:d.tip={e} on:y />'),
      '',
    ],
    ['bindings', component('let a, b', '<p bind:this={a} bind:clientWidth={b} />'), ''],
    ['tags', component('let a, b', '{@html a}{@debug b}'), ''],
    [
      'components',
      component('import A from "a"; import * as B from "b"; import P from "p"', '<A /><B.C /><p />'),
      'P',
    ],
    [
      'special elements',
      component(
        'let a, b, c',
        '<svelte:component this={a} /><svelte:element this={b} /><svelte:window on:x={c} />',
      ),
      '',
    ],
    ['branches', component('let a, b, c, d', '{#if a}{:else if b}{:else}{c}{/if}{#key d}{/key}'), ''],
    ['a loop', '{#each x as { a, b }, i (a)}{/each}', 'b i'],
    ['an item that holds the place of an index', '{#each x as a, i}{i}{/each}', ''],
    [
      'a loop hides a name, but not from its list or its else',
      component('let a, b, c', '{#each a as [a, b, c]}{a}{b}{c}{:else}{b}{/each}'),
      'c',
    ],
    [
      'an item that is assigned is written to its list',
      '{#each x as a}<p on:x={() => { a = 1 }} />{/each}',
      '',
    ],
    ['await', '{#await p}{:then a}{:catch b}{/await}{#await p then { c, d }}{c}{/await}', 'a b d'],
    ['constants', '{#if x}{@const a = 1}{@const b = a}{@const { c } = x}{c}{/if}', 'a:dead b'],
    ['a constant stays in its branch', component('let a', '{#if x}{@const a = 1}{:else}{a}{/if}'), 'a'],
    ['slot props', '<A let:a let:b={{ c, d }} let:e={f}>{c}{f}<p slot="s" let:g title={g} /></A>', 'a d'],
    ["a component's let: is not for its own attributes", component('let a', '<A let:a b={a} />'), 'a'],
    ['a store that is only assigned', component('import { a } from "s"; $a = 1'), ''],
    ['a store that has the name of a rune', component('import { state } from "s"', '{$state}'), ''],
    ['a parameter that looks like a store', component('import { a } from "s"; use(($a) => $a)'), 'a'],
    [
      'reactive declarations',
      component('let n; $: a = n; $: b = 1; $: ({ c, d } = x); $: e.x = 1', '{a}{c}'),
      'b d',
    ],
    ['a reactive assignment to what is declared', component('let a; $: a = 1'), 'a:unread'],
    ['props', component('export let a; let b; export { b as class }'), ''],
    ['a module script', `<script context="module">const a = 1, b = 2</script>${component('use(a)')}`, 'b'],
    [
      'TypeScript and Sass',
      component('type A = 1; enum B {} let c: A', '{c}<style lang="scss">$x: 1; // }\n</style>', 'lang="ts"'),
      'B',
    ],
    [
      'a script inside a string',
      component('let a', '{@html `<script type="application/ld+json">${a}</script>`}'),
      '',
    ],
    [
      'a script in the head',
      component('let a', '<svelte:head><script>let b = { a }</script></svelte:head>'),
      'a',
    ],
    ['an opening tag inside a string', `{'<script>'}{a}${component('let a, b')}`, 'b'],
    ['a script in a comment', `<!-- <script> -->${component('let a, b', '{a}')}`, 'b'],
    [
      'a cast in the markup',
      component('/** @import { A } from "a" */', '<p x={/** @type {A} */ (y)} />'),
      '',
    ],
    [
      'Pug',
      component('let a; function f(b) {}', '<template lang="pug">\n+if("a")\n  p { \n</template>'),
      'b',
    ],
    ["HTML's own template", component('let a, b', '<template>{a}</template>'), 'b'],
    [
      'a lint comment',
      '<!-- eslint-disable-next-line no-unused-vars -->\n{#each x as a}{/each}\n{#each x as b}{/each}',
      'b',
    ],
  ])('%s', ([, source, unused]) => expect(unusedIn(source, filename)).toBe(unused));

  test('positions are those of the file', () => {
    const source = '😀{#each items as item ,\r\n  i}<A let:row />{/each}\r\n<script>\r\nlet a;</script>';
    expect(findUnusedVars({ source, filename })).toMatchObject([
      { name: 'item', line: 1, column: 19 },
      { name: 'i', line: 2, column: 3 },
      { name: 'row', line: 2, column: 12 },
      { name: 'a', line: 4, column: 5 },
    ]);
  });

  test.for([
    [component('\nconst = 1'), 'A.svelte:2:7  Syntax error: Unexpected token'],
    [component('', '{#if a}'), 'A.svelte:2:1  Syntax error: Block was left open'],
  ])('a broken component is refused (%#)', ([source, message]) => {
    expect(() => unusedIn(source, filename)).toThrow(message);
  });
});

test("only Svelte 4 shows a component's let: to its named slots", () => {
  const source = component('let a', '<A let:a>\n<p slot="s">{a}</p></A>');
  const lineOfUnused = (filename: string) => findUnusedVars({ source, filename }).map(({ line }) => line);
  expect([lineOfUnused(FOUR), lineOfUnused(FIVE)]).toEqual([[1], [2]]);
});

cases('A.svelte', [
  [
    'a rune is no store',
    component('let state = $state(), props = $props(); import { derived } from "svelte/store"; $derived(1)'),
    'state props derived',
  ],
  ['a prop may be one', component('let { state } = $props()', '{$state}'), ''],
  [
    'state that is only written',
    component('let a = $state()', '<p onclick={() => { a = 1 }} />'),
    'a:unread',
  ],
  [
    'snippets',
    component(
      'let a',
      '{#snippet used(b, c)}{b}{/snippet}{#snippet spare()}{a}{/snippet}{@render used?.(1)}',
    ),
    'a:dead c spare',
  ],
  [
    'a snippet that is passed',
    '<A>{#snippet row()}{/snippet}</A><svelte:boundary>{#snippet failed()}{/snippet}</svelte:boundary><p>{#snippet spare()}{/snippet}</p>',
    'spare',
  ],
  ['a snippet that is exported', '<script module>export { row }</script>{#snippet row()}{/snippet}', ''],
  [
    'types in the markup',
    component(
      'type A = 1; type B = 1; type C = 1; type D = 1',
      '{#snippet s<T extends A>(a: T)}({a}){/snippet}{#each x as B[] as y: C}{@const z: D = y}{@render s(z)}{/each}',
      'lang="ts"',
    ),
    '',
  ],
  [
    'an unused generic',
    component('let a: T = use(); use(a)', '', 'lang="ts" generics="T extends Array<1>, U"'),
    'U',
  ],
  ['a loop with no item', '{#each { length: 2, a: 1 }, i}{/each}', 'i'],
  ['attachments and function bindings', component('let a, b, c', '<p {@attach a} bind:x={b, c} />'), ''],
  ['a lower-case component', '{#each x as item}<item.icon />{/each}', ''],
  ['options', component('', '<svelte:options runes customElement={{ tag: "a-b" }} />'), ''],
  ['declaration tags', '<p>{let a = 1}{const b = 2}{a}</p>', 'b'],
]);
