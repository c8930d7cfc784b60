import { View } from '@mortise/react';
import { AnimatedAutoLayout } from '@mortise/react/motion';
import { useState, type ReactNode } from 'react';

export function Doors({ duration }: { duration: number }): ReactNode {
  const [open, setOpen] = useState(false);
  const door = { borderRadius: 0 };

  return (
    <>
      <div className="animation-controls">
        <button className="button primary" onClick={() => setOpen(!open)}>
          {open ? 'Close' : 'Open'}
        </button>
      </div>
      <AnimatedAutoLayout
        transition={{ duration, ease: 'easeInOut' }}
        className="animation-stage"
        data-testid="root"
        style={{ height: 300 }}
        constraints={[
          'V:|[left]|',
          'V:|[right]|',
          ({ root, left, right, room }) => [
            room.center.equalTo(root),
            left.width.equalTo(root.width.times(0.5)),
            right.width.equalTo(left.width),
            open
              ? [left.right.equalTo(root.left.plus(24)), right.left.equalTo(root.right.minus(24))]
              : [left.right.equalTo(root.centerX), right.left.equalTo(root.centerX)],
          ],
        ]}
      >
        <View name="room" className="animation-face">
          <strong>Come in</strong>
          <span className="muted">Two constraints were swapped.</span>
        </View>
        <View name="left" title="Left door" className="tile amber" style={door} />
        <View name="right" title="Right door" className="tile amber" style={door} />
      </AnimatedAutoLayout>
    </>
  );
}
