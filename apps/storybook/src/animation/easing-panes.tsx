import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { useState, type ReactNode } from 'react';

export function EasingPanes({ type, duration }: { type: 'tween' | 'spring'; duration: number }): ReactNode {
  const [height, setHeight] = useState(100);
  const root = useLayout();
  const red = useView('red');
  const purple = useView('purple');

  useVisualFormat(['H:|[red]|', 'H:|[purple]|', 'V:|[red(>=80)][purple]|'], { red, purple });
  useConstraint(purple.height.equalTo(height, { priority: 750 }));
  useLayoutAnimation(root, { type, duration, ease: 'easeInOut', bounce: 0.2 });

  return (
    <>
      <div className="animation-controls">
        <label>
          Purple
          <input type="range" max={360} value={height} onChange={(e) => setHeight(e.target.valueAsNumber)} />
        </label>
        <button className="button" onClick={() => setHeight(360 - height)}>
          Reverse
        </button>
      </div>
      <div {...root.props} className="animation-stage" style={{ height: 360 }}>
        <div {...red.props} title="Red" style={{ background: 'var(--red)' }} />
        <div {...purple.props} title="Purple" style={{ background: 'var(--purple)' }} />
      </div>
    </>
  );
}
