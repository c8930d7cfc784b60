import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../scripts/entries.js';
import { createProgram } from './support/program.js';

const HEAD = `import { Layout } from '@mortise/core';
import { StackView, useStackView, useView, View } from '@mortise/react';
const a = useView('a'), b = new Layout().root;
declare const axis: 'horizontal' | 'vertical';`;

const ALLOWED = [
  'a.width.equalTo(a.height.times(2).plus(8))',
  'a.left.equalTo(a.trailing.plus(a.width))',
  'a.width.equalTo(a.right.minus(a.left))',
  'useStackView({ alignment: "firstBaseline" })',
  '<StackView axis={axis} alignment="center" as="ul" />',
  '<View as="a" href="/" hugging="high" />',
];

const REFUSED = [
  'a.left.equalTo(a.top)',
  'b.width.atLeast(b.left)',
  'b.centerY.equalTo(b.height)',
  'a.top.plus(a.leading)',
  'a.edges.equalTo(a.size)',
  'useStackView({ axis: "vertical", alignment: "firstBaseline" })',
  '<StackView axis="vertical" alignment="lastBaseline" />',
  'b.stack = { axis: "vertical", alignment: "lastBaseline" }',
  '<View href="/" />',
];

test('mixed axes, and baselines on a vertical stack, fail to compile', () => {
  const lines = [...HEAD.split('\n'), ...ALLOWED, ...REFUSED];
  const path = join(root, 'types.tsx').replaceAll(sep, '/');
  const program = createProgram([path], new Map([[path, lines.join(';\n')]]));
  const file = program.getSourceFile(path);
  const faults = program.getSemanticDiagnostics(file);
  expect([
    ...new Set(faults.map(({ start }) => lines[file.getLineAndCharacterOfPosition(start).line])),
  ]).toEqual(REFUSED);
}, 120_000);
