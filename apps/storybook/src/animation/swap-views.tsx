import { useConstraint, useGuide, useLayout, useView, type GuideHandle } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { AnimatePresence, motion, MotionConfig } from 'framer-motion';
import { useState, type ReactNode } from 'react';

const EFFECTS = {
  flip: { initial: { rotateY: 180 }, animate: { rotateY: 0 }, exit: { rotateY: -180 } },
  dissolve: { initial: { opacity: 0 }, animate: { opacity: 1 }, exit: { opacity: 0 } },
};

interface SwapProps {
  effect: keyof typeof EFFECTS;
  duration: number;
}

export function SwapViews({ effect, duration }: SwapProps): ReactNode {
  const [back, setBack] = useState(false);
  const root = useLayout();
  const slot = useGuide('slot');

  // Both faces fill the slot, so the one that leaves changes size with the one that comes.
  useConstraint([
    slot.center.equalTo(root),
    slot.size.equalTo(back ? { width: 260, height: 190 } : { width: 200, height: 120 }),
  ]);
  useLayoutAnimation(root, { duration, ease: 'easeInOut' });

  return (
    <MotionConfig transition={{ duration, ease: 'easeInOut' }} reducedMotion="user">
      <div className="animation-controls">
        <button className="button primary" onClick={() => setBack(!back)}>
          Swap
        </button>
      </div>
      <div {...root.props} className="animation-stage" style={{ height: 280, perspective: 900 }}>
        <AnimatePresence initial={false}>
          <Face key={String(back)} back={back} slot={slot} effect={effect} />
        </AnimatePresence>
      </div>
    </MotionConfig>
  );
}

function Face({
  back,
  slot,
  effect,
}: {
  back: boolean;
  slot: GuideHandle;
  effect: SwapProps['effect'];
}): ReactNode {
  const face = useView('face');
  useConstraint(face.edges.equalTo(slot));
  return (
    <motion.div
      {...face.props}
      title={back ? 'Back' : 'Front'}
      className={`tile animation-face ${back ? 'green' : 'purple'}`}
      style={{ backfaceVisibility: 'hidden' }}
      {...EFFECTS[effect]}
    >
      <strong>{back ? 'Tenon' : 'Mortise'}</strong>
      {back ? 'The tongue that fits it' : 'A hole cut in wood'}
    </motion.div>
  );
}
