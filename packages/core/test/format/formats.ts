import { Layout } from '@mortise/core';
import { expect } from 'vitest';

export const NAMES = ['a', 'b', 'c', 'c1', 'c2', 'c3', 'c09', 'c10', 'title', '_7', 'left', '標題'];

export function layoutOfNames(direction) {
  const layout = new Layout({ direction });
  for (const name of NAMES) layout.addView(name);
  return layout;
}

export function equationsOf(formats, options) {
  return layoutOfNames().addVisualFormat(formats, options).map(String);
}

/** `[x, y, width, height]` of every view and guide, in a root of 200 by 100. */
export function framesOf(formats, options, direction) {
  const layout = layoutOfNames(direction);
  layout.addVisualFormat(formats, options);
  layout.solve({ width: 200, height: 100 });
  expect(layout.conflicts).toEqual([]);
  return Object.fromEntries(
    [...layout.views, ...layout.guides].map(({ name, frame: { x, y, width, height } }) => [
      name,
      [x, y, width, height].map((value) => Number(value.toFixed(6)) + 0),
    ]),
  );
}

/** What the formats throw, having checked that they added nothing. */
export function errorOf(formats, options) {
  const layout = layoutOfNames();
  try {
    layout.addVisualFormat(formats, options);
  } catch (error) {
    expect([layout.constraints, layout.guides]).toEqual([[], []]);
    expect(layout.views.filter(({ settings }) => settings.zIndex !== undefined)).toEqual([]);
    return error;
  }
  throw new Error(`${formats} was accepted.`);
}

export function caretOf(error) {
  return error.message.split('\n').slice(-2);
}
