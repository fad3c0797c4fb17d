import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { xref } from '../../dist/vars.js';
import { createProject } from '../support/project.js';

const of = (source: string, options?) => xref({ source, filename: 'a.ts' }, options);

test('entries are plain data that also print as the report', () => {
  const entries = of('let n;\nn = 1;');
  const common = { file: 'a.ts', subroutine: '(main)', package: '(lexical)', kind: 'variable', name: 'n' };
  const definition = { file: 'a.ts', line: 1, column: 5 };
  expect(entries).toStrictEqual([
    { ...common, line: 1, column: 5, event: 'intro', definition },
    { ...common, line: 2, column: 1, event: 'written', definition },
  ]);
  expect(String(entries)).toBe(
    'File a.ts\n  Subroutine (main)\n    Package (lexical)\n      n                 i1, w2\n',
  );
});

test.for([
  ['const f = () => z;', 'f'],
  ['const api = { v1: { get() { z; } } };', 'api.v1.get'],
  ['A.prototype.m = function () { z; };', 'A.m'],
  ['class A { f = () => z; [Symbol.iterator]() { z; } }', 'A.f A[Symbol.iterator]'],
  ['class A { constructor() { this.f = () => z; } }', 'A.f'],
  ['const A = class { get a() { z; }\nset a(_) { z; } };', 'A.a A.a:2'],
  ['export default function () { z; }', 'default'],
  ['const A = React.memo(forwardRef<R>((p) => z)), f = useCallback(() => z, []);', 'A f'],
  ['class A { save = _.debounce(() => z); }', 'A.save'],
  ['const f = function () { z; }.bind(a), GET = withAuth((request) => z);', 'f GET'],
  ['export default memo(function Own() { z; });', 'Own'],
  ['export default memo(() => z);', 'default'],
  // These results are not the functions that were passed.
  [
    'const a = list.map(() => z);\nconst b = useMemo(() => z);\nconst c = withLock(() => z);',
    '<anonymous>:1 <anonymous>:2 <anonymous>:3',
  ],
  ['use(function named() { z; }, () => z, () => z);', 'named <anonymous>:1 <anonymous>:1:39'],
])('the sections of %s', ([source, names]) => {
  expect(
    of(source, { name: 'z' })
      .map(({ subroutine }) => subroutine)
      .join(' '),
  ).toBe(names);
});

test('definitions include types and signatures', () => {
  const source =
    'enum E {} namespace N {} interface I { m(): 1 } abstract class A { abstract n(): 1 } declare function f(): 1;';
  const defined = of(source).map(({ event, name }) => `${event} ${name}`);
  expect(defined).toEqual([
    'formdef A',
    'subdef A.n',
    'formdef E',
    'formdef I',
    'subdef I.m',
    'formdef N',
    'subdef f',
  ]);
  expect(of(source, { definitions: false })).toEqual([]);
});

test('select keeps what is within the matching nodes', () => {
  expect(of('a; while (b) { c; } d;', { select: 'WhileStatement' }).map(({ name }) => name)).toEqual([
    'b',
    'c',
  ]);
});

test('a bad file or option throws', () => {
  expect(() => of('(')).toThrow('Could not list a.ts:1:2  Syntax error');
  expect(() => of('', { nme: 'a' })).toThrow('Unknown option "nme". Did you mean name?');
});

test('types places inherited, optional and union members, in source that is not on disk', () => {
  const source = `/* 😀 */ class A { m() {} } class B extends A {} interface I { m(): void } type L = { m(): void };
    declare const b: B, p: Partial<I>, u: A | I, l: L, x: any;\nb.m();\np.m?.();\nu.m();\nl.m();\nx.m();`;
  const calls = of(source, { types: true }).filter(({ event }) => event === 'meth');
  expect(calls.toSorted((a, b) => a.line - b.line).map((call) => call.package)).toEqual([
    'A',
    'I',
    'A|I',
    'L',
    '(method)',
  ]);
});

describe('imports are followed', () => {
  const MODULES = {
    'def.ts': 'export function f() {} export const config = { run() {} }; export default function main() {}',
    'star.ts': 'export * from "./ring"; export * from "./def"; export * as inner from "./def";',
    'ring.ts': 'export * from "./star"; export { loop } from "./ring";',
    'relay.ts': 'import { f as g } from "./def.js"; export { g as h }; export default g;',
    'outside.ts': 'export * from "installed";',
    'broken.ts': '(',
    'folder/index.js': 'function own() {} module.exports = { own, ...require("../def") };',
    'package.json': '{ "imports": { "#own": { "types": "./def.ts", "default": "./dist/def.js" } } }',
    'whole.cjs': 'module.exports = function whole() {};',
    'held.cjs': 'function own() {} const api = { alias: own }; module.exports = api;',
    'assigned.cjs': 'Object.assign(module.exports, { z() {} }, require("./def"));',
    'compiled.cjs': `var d = require("./def"); __exportStar(require("./folder"), exports);
      Object.defineProperty(exports, "got", { get: function () { return d.f; } });`,
    'node_modules/installed/index.js': 'exports.f = 1;',
  };

  test.for([
    ['import { f as x } from "./def"; x();', 'def.ts f'],
    ['import x from "./def"; x();', 'def.ts main'],
    ['import { f } from "./star"; f();', 'def.ts f'],
    ['import * as m from "./star"; m.inner.f();', 'def.ts f'],
    ['import * as m from "./def"; const { f: x } = m; x();', 'def.ts f'],
    ['import * as m from "./def"; m.config.run();', '(method) run'],
    ['import { h } from "./relay"; h();', 'def.ts f'],
    ['import x from "./relay"; x();', 'def.ts f'],
    ['import m = require("./def"); import x = m.f; x();', 'def.ts f'],
    ['const { f } = await import("./def"); f();', 'def.ts f'],
    ['import("./def").then((m) => m.f());', 'def.ts f'],
    ['import("./star").then(function ({ f: x }) { x(); });', 'def.ts f'],
    ['import("./def").then((m) => { const { f } = m; f(); });', 'def.ts f'],
    ['import("./def").then(z, ({ f }) => f());', '(lexical) f'],
    ['const x = require("./folder").own; x();', 'folder/index.js own'],
    ['const m = require("./folder"); m.f();', 'def.ts f'],
    ['import m from "./folder"; m.own();', 'folder/index.js own'],
    ['const x = require("./whole.cjs"); x();', 'whole.cjs whole'],
    ['import { got } from "./compiled.cjs"; got();', 'def.ts f'],
    ['import { own } from "./compiled.cjs"; own();', 'folder/index.js own'],
    ['import { f } from "#own"; f();', 'def.ts f'],
    ['require("./def").f();', 'def.ts f'],
    ['(await import("./star")).inner.f();', 'def.ts f'],
    ['const { alias } = require("./held.cjs"); alias();', 'held.cjs own'],
    ['const { f } = require("./assigned.cjs"); f();', 'def.ts f'],
    ['function g(require) { const { f } = require("./def"); f(); }', '(lexical) f'],
    ['const require = makeRequire; const { f } = require("./def"); f();', 'def.ts f'],
    ['const { run } = require("./def").config; run();', '(lexical) run'],
    ['let x = require("./def").f; x = z; x();', '(lexical) x'],
    ['import { f } from "installed"; f();', 'installed f'],
    ['import { f } from "./outside"; f();', 'installed f'],
    ['import x from "not-installed"; x();', 'not-installed x'],
    ['import { f } from "./broken"; f();', 'broken.ts f'],
    ['import { loop } from "./ring"; loop();', 'ring.ts loop'],
  ])('%s', ([source, expected]) => {
    const { root } = createProject({ ...MODULES, 'app.ts': source });
    const [call] = xref(join(root, 'app.ts')).filter(
      ({ event, name }) => /subused|meth/.test(event) && name !== 'require' && name !== 'then',
    );
    expect(
      `${call.package.startsWith(root) ? relative(root, call.package) : call.package} ${call.name}`,
    ).toBe(expected);
  });
});

test('a variable that serves as an import is introduced, and not also read', () => {
  expect(of('const f = require("m").f;', { name: 'f' }).map(({ event }) => event)).toEqual(['intro']);
});

test.for([
  ['an instance has no static method', 'class A { static m() {}\nf() { this.m(); } }', undefined],
  ['a class has no instance method', 'class A { m() {} }\nA.m();', undefined],
  ['static namesakes', 'class A { m() {}\nstatic m() {}\nstatic { this.m(); } }', 2],
  ['instance namesakes', 'class A { static m() {}\nm() {}\nf = () => this.m(); }', 2],
  [
    'another class of that name',
    '{ class A { m() {} } }\n{ class A extends B { f() { this.m(); } } }',
    undefined,
  ],
  ['a local object of that name', 'const a = z;\na.m(); function f() { const a = { m() {} }; }', undefined],
  ['a prototype', 'L.prototype.add = function () { this.sort(); };\nL.prototype.sort = function () {};', 2],
  ['a prototype literal', 'L.prototype = { add() { this.sort(); },\nsort() {} };', 2],
  ['a constructor function', 'function L() { this.sort(); }\nL.prototype.sort = function () {};', 2],
  [
    'a constructor in a namespace',
    'n.sort = function () {}; n.L = function () { this.sort(); };\nn.L.prototype.sort = function () {};',
    2,
  ],
  ['an assigned method', 'const a = {}; a.add = function () { this.sort(); };\na.sort = () => {};', 2],
  ['an object with no name', 'use({ add() { return () => this.sort(); },\nsort() {} });', 2],
  ['a class and its prototype', 'class L { add() { this.sort(); } }\nL.prototype.sort = function () {};', 2],
  [
    'a second name for this',
    'var p = L.prototype; p.add = function () { var self = this; use(function () { self.sort(); }); };\nL.prototype.sort = function () {};',
    2,
  ],
  ['a chain of holders', 'L.fn = L.prototype = { add() { this.sort(); } };\nL.fn.sort = function () {};', 2],
  ['a computed method', 'class L { [Symbol.iterator]() { this.sort(); }\nsort() {} }', 2],
  ['a nested object', 'const api = { v1: {\nget() {} } }; api.v1.get();', 2],
  [
    'a prototype has no static method',
    'L.prototype.add = function () { this.sort(); }; L.sort = function () {};',
    undefined,
  ],
  [
    'a function has no prototype method',
    'function L() {} L.prototype.sort = function () {}; L.sort();',
    undefined,
  ],
  ['an arrow has no this of its own', 'a.add = () => this.sort(); a.sort = function () {};', undefined],
  [
    'nor has a callback that of its method',
    'a.add = function () { use(function () { this.sort(); }); }; a.sort = function () {};',
    undefined,
  ],
  [
    'a method that is replaced',
    'a.add = function () { this.sort(); }; a.sort = () => 1; a.sort = () => 2;',
    undefined,
  ],
  ['a variable that is reassigned', 'let a = { sort() {} }; a = z; a.sort();', undefined],
  ['overloads', 'class A { static m(): void;\nstatic m() {} }\nA.m();', 1],
] as const)('the target of a member call: %s', ([, source, line]) => {
  const calls = of(source).filter(({ event }) => event === 'meth');
  expect(calls.map(({ definition }) => definition?.line)).toEqual([line]);
});

test('a full name finds the calls that are known to reach that method, in any file', () => {
  const { root } = createProject({
    'a.ts':
      'import { Cart as C } from "./b"; import * as b from "./b";\nC.create();\nb.Cart.create();\nz.create();',
    'b.ts': 'export class Cart { static create() {}\nstatic again() { this.create(); } }',
  });
  const found = xref(root, { name: '&Cart.create' });
  expect(found.map(({ file, line, event }) => `${relative(root, file)}:${line} ${event}`)).toEqual([
    'a.ts:2 meth',
    'a.ts:3 meth',
    'b.ts:1 subdef',
    'b.ts:2 meth',
  ]);
});

test('with types, a full name finds a call on a union', () => {
  const source = 'class A { m() {} } interface I { m(): void }\ndeclare const u: A | I; u.m();';
  expect(of(source, { types: true, name: 'I.m' }).map(({ event }) => event)).toEqual(['subdef', 'meth']);
});

test.for(['export type U = 1;\nexport const U = 1;', 'type U = 1;\nconst U = 1; export { U };'])(
  'a type and a value of one name keep their own definitions: %j',
  (both) => {
    const { root } = createProject({
      'both.ts': both,
      'a.ts':
        'import { U } from "./both";\nlet a: U;\nlet b: typeof U;\nU;\nimport type { U as T } from "./both";',
    });
    const uses = xref(join(root, 'a.ts'), { name: 'U' }).toSorted((a, b) => a.line - b.line);
    expect(uses.map(({ definition }) => definition.line)).toEqual([2, 1, 2, 2, 1]);
  },
);

const eventsOf = (source: string, options?) =>
  of(source, options).map(({ line, event, name }) => `${line} ${event} ${name}`);

test('a function that is assigned twice over has both names, and one definition', () => {
  const source = 'a.x =\na.y = function () {};\na.x();';
  expect(eventsOf(source, { name: 'a.x' })).toEqual(['1 subdef a.x', '1 used a', '3 meth x']);
  expect(of(source).flatMap(({ kind, definition }) => (kind === 'method' ? definition.line : []))).toEqual([
    2, 2, 2,
  ]);
});

test('a dotted name finds what is written so, through any alias', () => {
  const { root } = createProject({
    'icons.ts': 'export const Icons = { spinner: Loader, logo: Logo };',
    'a.tsx': `import { Icons, Icons as I } from './icons'; import * as all from './icons';
      <Icons.spinner />;
      use(I.spinner.name);
      <all.Icons.spinner />;
      <Icons.logo />; <Other.spinner />; Icons.spinnerSlow; <MyIcons.spinner />;`,
  });
  const found = xref(root, { name: 'Icons.spinner' }).map(({ line, event }) => `${line} ${event}`);
  expect(found.toSorted()).toEqual(['2 meth', '3 used', '4 meth']);
});

test('a use records the first member or index that it reaches, and shows it on request', () => {
  const source = `import * as m from 'm'; let cfg;\ncfg.db.port; cfg?.['a-b'];\ncfg[0].x; cfg.db[i];\nuse(cfg); m.list[0];`;
  expect(of(source, { name: 'cfg' }).map(({ member }) => member)).toEqual([
    undefined,
    'db',
    'a-b',
    '[…]',
    'db',
    undefined,
  ]);
  expect(String(of(source, { name: 'cfg' }))).toContain('cfg               i1, 2, 2, 3, 3, 4\n');
  expect(String(of(source, { members: true })).match(/(?:cfg|list).*/g)).toEqual([
    'cfg               i1, 4',
    'cfg.db            2, 3',
    'cfg["a-b"]        2',
    'cfg[…]            3',
    'list[…]           4',
  ]);
});

test.for([
  ['globalThis.G = 1;', ['(global) written']],
  ['(globalThis as any).G++; window["G"];', ['(global) written', '(global) used', '(global) used']],
  ['var G; globalThis.G = 1;', ['(lexical) intro', '(lexical) written']],
  ['export var G; globalThis.G = 1;', ['(global) written', '(lexical) intro']],
  ['const self = z; self.G = 1;', []],
])('a member of the global object is that global: %s', ([source, events]) => {
  expect(of(source, { name: 'G' }).map((entry) => `${entry.package} ${entry.event}`)).toEqual(events);
});
