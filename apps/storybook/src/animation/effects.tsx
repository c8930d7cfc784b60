import { View } from '@mortise/react';
import { AnimatedAutoLayout } from '@mortise/react/motion';
import { motion, MotionConfig, useAnimationControls } from 'framer-motion';
import { useState, type ReactNode } from 'react';

const EFFECTS = {
  Shake: { x: [0, -14, 12, -8, 5, 0] },
  Pop: { scale: [1, 1.25, 0.92, 1.04, 1] },
  Wobble: { rotate: [0, -9, 7, -5, 2, 0] },
};

export function Effects({ duration }: { duration: number }): ReactNode {
  const [low, setLow] = useState(false);
  const controls = useAnimationControls();

  return (
    <MotionConfig reducedMotion="user">
      <div className="animation-controls">
        {Object.entries(EFFECTS).map(([name, keyframes]) => (
          <button key={name} className="button" onClick={() => controls.start(keyframes, { duration })}>
            {name}
          </button>
        ))}
        <button className="button primary" onClick={() => setLow(!low)}>
          Move
        </button>
      </div>
      <AnimatedAutoLayout
        transition={{ duration: 1, ease: 'easeInOut' }}
        className="animation-stage"
        style={{ height: 260 }}
        constraints={[
          low ? 'V:[card(72)]-[caption]-|' : 'V:|-[card(72)]-[caption]',
          ({ root, card, caption }) => [
            card.width.equalTo(low ? 220 : 140),
            card.centerX.equalTo(root.centerX),
            caption.centerX.equalTo(card.centerX),
          ],
        ]}
      >
        <View name="card" as={motion.div} animate={controls} title="Card" className="tile animation-face">
          motion.div
        </View>
        <View name="caption" className="muted">
          Pinned to its frame, not its transform
        </View>
      </AnimatedAutoLayout>
    </MotionConfig>
  );
}
