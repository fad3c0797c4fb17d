import { cases } from '../cases.js';

const automatic = { jsxRuntime: 'automatic' } as const;

cases('a.jsx', [
  [
    'a capital names a component',
    'import { A, b, c, _d, $e } from "m"; use(<A><b /><c.d /><$e /></A>);',
    'b',
  ],
  ['attributes name nothing', 'const a = 1, b = 2, c = 3; use(<p a="1" x={b} {...c} a:a="1" />);', 'a'],
  ['with no runtime known, the factory counts', 'import React from "react"; use(<p />);', ''],
  ['as do the other usual factories', 'import { h, Fragment } from "preact"; use(<></>);', ''],
  ['but not without JSX', 'import React from "react";', 'React'],
  ['nor for JSX in dead code', 'import React from "react"; function A() { return <p />; }', 'React:dead A'],
  [
    'a pragma picks the runtime',
    '/** @jsxRuntime automatic */ import React from "react"; use(<p />);',
    'React',
  ],
  ['as does an import source', '/** @jsxImportSource x */ import React from "react"; use(<p />);', 'React'],
  [
    'a pragma replaces the factory',
    '// @jsx x.h\nimport React from "react"; import x from "x"; use(<p />);',
    'React',
  ],
  ['a fragment factory needs a fragment', '/* @jsxFrag F */ import { F } from "x"; use(<p />);', 'F'],
  ['the option beats a pragma', '/** @jsx h */ import { h } from "x"; use(<p />);', 'h', automatic],
]);

cases('a.tsx', [
  ['type arguments of a tag', 'import { A, T } from "m"; use(<A<T> />);', ''],
  ['a private member as a tag', 'export class A { private Row; m() { return <this.Row />; } }', ''],
]);

cases('a.jsx', [
  ['a directive calls its name', 'import { a, b } from "m"; use(<p use:a on:b={1} />);', 'b'],
  [
    "a bundler may supply the fragment for a pragma's factory",
    '/** @jsx h */ import { h, Fragment } from "x"; use(<></>);',
    '',
  ],
]);
