import type { Decorator } from '@storybook/react-vite';
import './example.css';
import { Source } from './source.js';

/** Puts a story under its title and a note on what to try, and above its source. */
export function example(note: string, code?: string): Decorator {
  return (Story, { name }) => (
    <div className="example">
      <h1>{name}</h1>
      <p className="muted">{note}</p>
      <Story />
      {code && <Source code={code} />}
    </div>
  );
}
