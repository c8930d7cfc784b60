/** Only the browser hides these, and a `display` of ours would keep it from that. */
export const SHOWN = ':where(:not([hidden],dialog:not([open]),[popover]:not(:popover-open)))';

/** Engines that lack `stretch` have other names for it. WebKit's is wrong for a height, and for an image. */
export function stretch(property: string, inWebKit = property.endsWith('width')): string {
  return ['100%', '-moz-available', ...(inWebKit ? ['-webkit-fill-available'] : []), 'stretch']
    .map((value) => `${property}:${value}`)
    .join(';');
}
