/** Properties that change no size. */
const PAINT =
  /^(?:transform.*|translate|rotate|scale|opacity|color|background.*|filter|backdrop-filter|box-shadow|outline.*|clip-path|cursor|z-index|will-change|pointer-events|(?:-webkit-)?user-select|touch-action|perspective.*|backface-visibility|border.*-(?:color|radius)|fill|stroke)$/;

/** Properties that move or size their own element, but that nothing inside it inherits. */
const PLACE =
  /^(?:(?:min-|max-)?(?:width|height|inline-size|block-size)|left|top|right|bottom|inset.*|margin.*|padding.*|flex.*|contain-intrinsic.*|--keyboard.*|--mortise.*)$/;

/** How far the effects of a change reach: nowhere, the element's own box, or its content too. */
export type Reach = 'paint' | 'box' | 'content';

export function reachOf(property: string): Reach {
  if (PAINT.test(property)) return 'paint';
  return PLACE.test(property) ? 'box' : 'content';
}

/** Compares two `style` attributes, so that an animated transform or width measures nothing. */
export function reachOfStyleChange(before: string | null, after: string | null): Reach {
  const [old, now] = [before, after].map(
    (text) => new Set((text ?? '').split(';').map((part) => part.trim())),
  );
  let reach: Reach = 'paint';
  for (const declaration of [...old, ...now]) {
    if (declaration === '' || (old.has(declaration) && now.has(declaration))) continue;
    const own = reachOf(declaration.split(':', 1)[0].trim());
    if (own === 'content') return own;
    if (own === 'box') reach = own;
  }
  return reach;
}
