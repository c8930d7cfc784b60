import type { Decorator } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import './recipe.css';
import { Source } from './source.js';

const ANIMATES = /from '(framer-motion|@mortise\/react\/(motion|collection))'/;

/** A live demo beside the source of its file, or above it when the page is narrow. */
export function Recipe({ source, children }: { source: string; children: ReactNode }): ReactNode {
  return (
    <div className="recipe">
      <div data-testid="demo">{children}</div>
      <Source code={source} title={ANIMATES.test(source) ? 'Source (npm install framer-motion)' : 'Source'} />
    </div>
  );
}

export function recipe(source: string): Decorator {
  return (Story) => (
    <Recipe source={source}>
      <Story />
    </Recipe>
  );
}
