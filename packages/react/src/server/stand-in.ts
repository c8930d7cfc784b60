import type { ViewSettings } from '@mortise/core';
import type { Content } from '@mortise/core/internal';
import { costOf } from '../dom/flex/growing.js';
import { addSteps, type Step } from '../dom/flex/shrinking.js';
import type { Side } from '../dom/page/box-model.js';
import { FLOOR, huggingOf, nudge, resistanceOf } from '../dom/tree/priorities.js';
import { SKETCHES, type Sketch } from './sketch.js';

/** What has no size that can be seen may yet have one from a class, so it hugs that as weakly as can be. */
const FAINT = 1;

function huggingFor(sketch: Sketch, side: Side, along: Side | undefined): number {
  const { traits, options, kind } = sketch;
  if (kind === 'none' && options.hugging === undefined && /^(?:likely)?$/.test(traits[side].own))
    return options.intrinsicSize?.[side] === undefined ? FAINT : huggingOf(sketch, side, along, false);
  // An image keeps its ratio, so it is no taller than its width asks for.
  if (kind === 'image' && side === 'height') return nudge(resistanceOf(sketch, side, along), -1);
  return costOf(sketch, side, { lens: SKETCHES, along })[0]?.[0] ?? FAINT;
}

function resistanceFor(sketch: Sketch, side: Side, along: Side | undefined): number {
  const steps: Step<Sketch>[] = [];
  addSteps(steps, sketch, sketch, side, { lens: SKETCHES, along }, true);
  const least = Math.min(...steps.map(({ priority }) => priority));
  return steps.length > 0 ? least : nudge(resistanceOf(sketch, side, along), FLOOR);
}

/** A view whose content is left to the browser, as the solver would come to know it. */
export function standInFor(sketch: Sketch, along: Side | undefined): [ViewSettings, Content] {
  const { options, traits } = sketch;
  const size = {
    width: options.intrinsicSize?.width ?? traits.size.width,
    height: options.intrinsicSize?.height ?? traits.size.height,
  };
  const isSized = sketch.kind === 'none' && (traits.width.own !== '' || traits.height.own !== '');
  const kind = options.scroll ? 'none' : isSized ? 'label' : sketch.kind;
  const settings = {
    ...options,
    hugging: {
      horizontal: huggingFor(sketch, 'width', along),
      vertical: huggingFor(sketch, 'height', along),
    },
    compressionResistance: {
      horizontal: resistanceFor(sketch, 'width', along),
      vertical: resistanceFor(sketch, 'height', along),
    },
  };
  return [settings, { kind, size }];
}
