// Rendered by Node and hydrated by Chromium, so that both of the components' ways to render are in it.
import { AutoLayout, Spacer, StackView, useStackView, useView, View } from '@mortise/react';
import { lazy, StrictMode, Suspense, useId, useState } from 'react';
import { SCREENS } from './screens.js';

/** What a Server Component passes for a client component. */
const reference = (component) => lazy(() => ({ then: (done) => done({ default: component }) }));
const [FromServer, StackFromServer, SpacerFromServer] = [View, StackView, Spacer].map(reference);

const DOCUMENT = {
  version: 1,
  views: { row: { stack: { spacing: 8, arranged: ['a', 'b'] } }, a: { hugging: 251 }, b: {} },
  constraints: ['H:|-30-[row]|', 'V:|[row]|'],
};

function Identified() {
  return <span id={useId()}>Has an id</span>;
}

function Hooks() {
  const [first, second] = [useView('first'), useView('second', { hugging: 1 })];
  const stack = useStackView({ arranged: [second, first], spacing: 12, marginsRelative: true });
  return (
    <div {...stack.props}>
      <p {...first.props}>First</p>
      <p {...second.props}>Second</p>
    </div>
  );
}

export function makeApp(late) {
  const Late = lazy(() => late.then(() => ({ default: ({ children }) => children })));
  return function App() {
    const [count, setCount] = useState(0);
    return (
      <StrictMode>
        <button id="again" onClick={() => setCount(count + 1)}>
          Render {count}
        </button>
        {Object.entries(SCREENS).map(([name, screen]) => (
          <section key={name}>{screen}</section>
        ))}
        <AutoLayout fit="height" document={DOCUMENT}>
          <FromServer name="a">From a Server Component</FromServer>
          <FromServer name="b">
            <Identified />
          </FromServer>
        </AutoLayout>
        <StackFromServer id="bar" spacing={8}>
          <Identified />
          <SpacerFromServer />
          <FromServer>End</FromServer>
        </StackFromServer>
        <Hooks />
        <Suspense fallback={<p>Loading</p>}>
          <Late>
            <div id="late">
              {SCREENS.toolbar}
              {SCREENS.dialog}
              {SCREENS.priorities}
              <AutoLayout fit="height" constraints={['H:|-70-[only]', 'V:|[only]|']}>
                <View name="only">Only here</View>
              </AutoLayout>
            </div>
          </Late>
        </Suspense>
      </StrictMode>
    );
  };
}
