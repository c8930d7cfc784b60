import type { Frame } from '@mortise/core';
import { ConstraintDescription, type OutlineNode } from '@mortise/core/internal';
import type { ReactNode } from 'react';
import { AttachedGuide, Handle } from '../dom/handles/handle.js';
import { compileLayout, type CompiledLayout, type ServerReport } from '../server/compile-layout.js';
import { solveInitialFrames } from '../server/initial-frames.js';
import { layoutSheet, type LayoutSheet } from '../server/layout-sheet.js';
import { termsOf, type Brief } from '../server/model.js';
import { findParts, addParts } from '../server/parts.js';
import { idOf } from '../server/sheet.js';
import { addData, Structures, type Key } from '../server/structures.js';
import { checkLayoutOptions } from './check-options.js';
import { describeLayout, type LayoutSettings } from './describe-layout.js';
import { namedViews, type AutoLayoutConstraints } from './describe-constraints.js';
import { RenderedFormats } from './describe-formats.js';
import { NameScope } from './name-scope.js';
import { newRoot } from './use-layout.js';

/** What an `<AutoLayout>` adds to the server's HTML: a grid, the frames at its `initialSize`, or nothing. */
export interface Served {
  readonly sheet?: LayoutSheet;
  readonly frames?: ReadonlyMap<string, Frame>;
  readonly report: ServerReport;
}

const AT_ONE_SIZE = { refusal: 'It is right only at its initialSize.', leftOut: [], adrift: [] };

const compiled = /* @__PURE__ */ new Structures<Served>();

function newScope(): NameScope {
  return new NameScope(newRoot());
}

function briefOf(settings: LayoutSettings, nodes: readonly OutlineNode[] | undefined): Brief {
  const { fit, margins, dir } = settings;
  checkLayoutOptions(settings);
  const names = newScope();
  const formats = new RenderedFormats(names, new Map());
  const descriptions = describeLayout(settings, nodes, formats, names).filter((each) => each !== null);
  const direction = dir === 'rtl' || dir === 'ltr' ? dir : undefined;
  return {
    names,
    descriptions,
    guides: formats.homes,
    depths: formats.depths,
    nodes: nodes ?? [],
    margins,
    fit,
    direction,
  };
}

/** Format strings are their own key. A function has to be called, as it may give others each time. */
function addConstraints(key: Key, input: AutoLayoutConstraints, scopeOf: () => NameScope): void {
  if (!input) return;
  if (typeof input === 'function')
    addConstraints(key, input(namedViews((name) => scopeOf().get(name))), scopeOf);
  else if (Array.isArray(input))
    for (const each of input as AutoLayoutConstraints[]) addConstraints(key, each, scopeOf);
  else if (input instanceof ConstraintDescription) {
    key.push(
      input.first.terms.length,
      input.second.terms.length,
      input.relation,
      input.constant,
      input.rem,
      input.priority,
    );
    for (const { item, attribute, multiplier } of termsOf(input)) {
      const isOwn = item instanceof Handle && scopeOf().get(item.base.name) === item.base;
      key.push(isOwn && item.name, item instanceof AttachedGuide, attribute, multiplier);
    }
  } else addData(key, input);
}

/** Compiles afresh, for CSS that is to be read. */
export function compileSettings(
  settings: LayoutSettings,
  nodes: readonly OutlineNode[] | undefined,
  children: ReactNode,
): CompiledLayout {
  return compileLayout(briefOf(settings, nodes), findParts(children));
}

/** Layouts that differ only in their content share one result. */
export function serveLayout(
  settings: LayoutSettings,
  nodes: readonly OutlineNode[] | undefined,
  children: ReactNode,
): Served {
  const { constraints, document, metrics, margins, dir, fit, initialSize } = settings;
  const root = findParts(children);
  let scope: NameScope | undefined;
  const key: Key = [fit, dir];
  for (const data of [document, metrics, margins, initialSize]) addData(key, data);
  addParts(key, root);
  addConstraints(key, constraints, () => (scope ??= newScope()));
  return compiled.get(key, () => {
    const brief = briefOf(settings, nodes);
    if (initialSize)
      return { frames: solveInitialFrames(brief, root.parts, initialSize), report: AT_ONE_SIZE };
    const layout = compileLayout(brief, root);
    const { rules, report } = layout;
    return { report, sheet: rules.length > 1 ? layoutSheet(idOf(JSON.stringify(key)), layout) : undefined };
  });
}
