import type { ComponentProps, ReactNode } from 'react';
import logo from '../kit/logo.svg';
import { Resizable } from '../kit/resizable.js';
import { Source } from '../kit/source.js';
import { Booking } from './booking.js';
import source from './booking.tsx?raw';
import './welcome.css';

const TOPICS = [
  [
    'Layout',
    'layout-two-panes--default',
    'Anchors, format strings and strict priorities. Conflicts are explained, and never throw.',
  ],
  [
    'Content',
    'content-profile-card--default',
    'Views take their size from real text and images, and follow every change.',
  ],
  [
    'Stack views',
    'stack-views-playground--default',
    'Rows and columns that mix freely with your own constraints.',
  ],
  ['Keyboard', 'keyboard-sign-in-form--default', 'A guide that follows the on-screen keyboard.'],
  [
    'Animation',
    'animation-easing-panes--default',
    'Change a constraint, and framer-motion takes every frame there.',
  ],
  [
    'Collection view',
    'collection-view-waterfall--default',
    'Long lists and grids that render only what is in sight.',
  ],
  ['Recipes', 'recipes-coach-marks--default', 'Finished components, each one file to paste into your app.'],
  [
    'Tools',
    'tools-playground--playground',
    'Try a layout in the playground, and ask the inspector why a view is where it is.',
  ],
];

export function Welcome(props: ComponentProps<typeof Booking>): ReactNode {
  return (
    <main className="welcome">
      <header>
        <h1>
          <img src={logo} alt="" /> Mortise
        </h1>
        <p>
          Auto Layout for React. Say how your elements relate, and they take their places at any size.{' '}
          <a href="./?path=/story/manual-getting-started--page" target="_top">
            Get started in five minutes.
          </a>
        </p>
      </header>
      <div className="welcome-example">
        <div>
          <Resizable width={440} min={240}>
            <Booking {...props} />
          </Resizable>
          <p className="muted">
            Drag the grip. These are ordinary elements, measured and placed before each paint, and resizing
            renders none of them.
          </p>
        </div>
        <Source code={source} title="The card’s source" />
      </div>
      <nav aria-label="Topics">
        {TOPICS.map(([title, id, about]) => (
          <a key={id} className="surface" href={`./?path=/story/${id}`} target="_top">
            <strong>{title}</strong>
            <span className="muted">{about}</span>
          </a>
        ))}
      </nav>
    </main>
  );
}
