import { useConstraint, useLayout, useView } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { MotionConfig } from 'motion/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';

function Bar() {
  const [wide, setWide] = useState(false);
  const root = useLayout();
  const bar = useView('bar');
  useConstraint([bar.top.equalTo(root.top), bar.leading.equalTo(root.leading)]);
  useConstraint(bar.width.equalTo(wide ? 300 : 100));
  useLayoutAnimation(root);

  return (
    <div {...root.props} style={{ height: 100 }}>
      <button {...bar.props} onClick={() => setWide(true)}>
        Widen
      </button>
    </div>
  );
}

// This holds an animation at its midpoint, where no default transition would stay.
createRoot(document.getElementById('app') as HTMLElement).render(
  <MotionConfig transition={{ duration: 1000, ease: () => 0.5 }}>
    <Bar />
  </MotionConfig>,
);
