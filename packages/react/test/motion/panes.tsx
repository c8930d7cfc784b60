import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { act, render } from '@testing-library/react';
import { useState } from 'react';
import { rectOf } from '../support/page.js';
import { LINEAR } from './clock.js';

/** Red over purple in 320 × 480, with a badge that has nothing to do with either. */
export function Panes({
  height = 100,
  priority = 750,
  badge: badgeLeft = 0,
  transition = LINEAR,
  hooked = true,
  size = { width: 320, height: 480 },
  onRender,
  children,
}) {
  onRender?.();
  const root = useLayout();
  const red = useView('red', { hugging: 1 });
  const purple = useView('purple');
  const badge = useView('badge');
  useVisualFormat(['H:|[red]|', 'H:|[purple]|', 'V:|[red(>=80)][purple]|'], { red, purple });
  useVisualFormat(['H:|-left-[badge(10)]', 'V:|[badge(10)]'], { badge }, { metrics: { left: badgeLeft } });
  useConstraint([purple.height.equalTo(height, { priority }), purple.height.equalTo(300, { priority: 500 })]);
  useLayoutAnimation(hooked ? root : { current: null }, transition);
  return (
    <div id="root" ref={root.ref} style={size}>
      <div id="red" ref={red.ref}>
        {children}
      </div>
      <div id="purple" ref={purple.ref} />
      <div id="badge" ref={badge.ref} />
    </div>
  );
}

/** Renders a component whose props a test changes through React state, with `set` or inside `act`. */
export function renderWithState(Component, initial = {}, options = undefined) {
  let setProps;
  function Stateful() {
    const [props, set] = useState(initial);
    setProps = set;
    return <Component {...props} />;
  }
  const { unmount } = render(<Stateful />, options);
  const set = (changes) => setProps((props) => ({ ...props, ...changes }));
  return { set, change: (changes) => act(() => set(changes)), unmount };
}

export function inAct(run) {
  let result;
  act(() => void (result = run()));
  return result;
}

export const purpleHeight = () => rectOf('purple')[3];
export const purpleHeights = (shots) => shots.map(({ purple }) => purple[3]);
