import { mapSides } from '../anchors/insets.js';
import { toPixels, type Length } from '../anchors/length.js';
import type { Settings } from './view-options.js';

function isInPixels(settings: Settings<Length>): settings is Settings {
  const { top, leading, bottom, trailing } = settings.margins;
  return ![top, leading, bottom, trailing, settings.spacingAfter].some((each) => typeof each === 'string');
}

/** The settings in pixels. They are the same object if they have nothing in rem. */
export function resolveSettings(given: Settings<Length>, rootFontSize: number): Settings {
  if (isInPixels(given)) return given;
  const { margins, spacingAfter } = given;
  return {
    ...given,
    margins: mapSides((side) => toPixels(margins[side], rootFontSize)),
    spacingAfter: spacingAfter && toPixels(spacingAfter, rootFontSize),
  };
}
