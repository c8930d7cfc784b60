import { STORY_ID } from './link.js';

/** The window whose address the user sees: Storybook's manager when the story is in its frame. */
export function addressWindow(): Window {
  // There is no frame element when the page round it is of another origin.
  return window.frameElement?.id === 'storybook-preview-iframe' ? window.parent : window;
}

/** The manager's address for the playground, wherever Storybook is served from. */
export function playgroundAddress(fragment: string): string {
  const { origin, pathname } = addressWindow().location;
  return `${origin}${pathname.replace(/iframe(?:\.html)?$/, '')}?path=/story/${STORY_ID}${fragment}`;
}
