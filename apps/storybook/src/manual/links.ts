import type { MouseEvent } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { addressWindow } from '../playground/address.js';
import { storyIdOf } from './story-id.js';

/** A link to a file of docs/ becomes the address of its story. `file` is the page that holds the link. */
export function addressOf(href: string, file: string): string {
  const match = /^(?:\.\/)?([\w-]+\.md)?(#.*)?$/.exec(href);
  if (match === null) return href;
  const [, page = file, anchor = ''] = match;
  return `./?path=/story/${storyIdOf(page)}${anchor}`;
}

/** The manager may write its own parameters after the anchor. */
function scrollToAnchor(hash: string): void {
  const heading = document.getElementById(decodeURIComponent(hash.slice(1).split('&')[0]));
  if (heading) heading.scrollIntoView();
  else scrollTo(0, 0);
}

/** The anchor is in the manager's address, so the browser does not scroll the story's frame to it. */
export function followAnchor(): () => void {
  const outer = addressWindow();
  const scroll = (): void => scrollToAnchor(outer.location.hash);
  scroll();
  outer.addEventListener('hashchange', scroll);
  return () => outer.removeEventListener('hashchange', scroll);
}

/** Has the manager follow a plain click on a link to a story, which saves a reload and keeps the theme. */
export function followLink(event: MouseEvent): void {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="./?path="]');
  const outer = addressWindow();
  if (link === null || outer === window || event.metaKey || event.ctrlKey || event.shiftKey) return;
  event.preventDefault();
  if (outer.location.search.includes(link.search)) scrollToAnchor(link.hash);
  addons.getChannel().emit(NAVIGATE_URL, link.search + link.hash);
}
