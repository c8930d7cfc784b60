import { checkChoice, checkInsets, mergeSettings, VIEW_DEFAULTS } from '@mortise/core/internal';
import { NO_OPTIONS, type LayoutOptions, type ViewOptions } from '../dom/tree/view-options.js';

/** Throws during render, where React can show it and before the layout has been touched. */
export function checkViewOptions(name: string, options: ViewOptions): void {
  if (options === NO_OPTIONS) return;
  mergeSettings(name, VIEW_DEFAULTS, options, VIEW_DEFAULTS);
  if (typeof options.scroll === 'string')
    checkChoice(options.scroll, ['horizontal', 'vertical'], `${name}.scroll`);
}

export function checkLayoutOptions({ fit, margins }: LayoutOptions): void {
  if (fit !== undefined) checkChoice(fit, ['height', 'both'], 'fit');
  if (margins !== undefined) checkInsets(margins, 0, 'margins');
}
