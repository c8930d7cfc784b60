import { View } from '@mortise/react';
import { AnimatedStackView } from '@mortise/react/motion';
import { useState, type ReactNode } from 'react';

export function AnimatedStack({ spacing, bounce }: { spacing: number; bounce: number }): ReactNode {
  const [hidden, setHidden] = useState(false);
  const [vertical, setVertical] = useState(true);

  return (
    <>
      <div className="animation-controls">
        <button className="button" onClick={() => setHidden(!hidden)}>
          {hidden ? 'Show Tenon' : 'Hide Tenon'}
        </button>
        <button className="button" onClick={() => setVertical(!vertical)}>
          Change axis
        </button>
      </div>
      <AnimatedStackView
        transition={{ type: 'spring', visualDuration: 0.4, bounce }}
        axis={vertical ? 'vertical' : 'horizontal'}
        distribution="fillEqually"
        spacing={spacing}
        className="animation-stage"
        style={{ padding: 12, boxSizing: 'border-box' }}
      >
        <View className="tile">Mortise</View>
        <View className="tile green" hidden={hidden}>
          Tenon
        </View>
        <View className="tile purple">Wedge</View>
      </AnimatedStackView>
      <p className="muted">The page below moves with the stack’s height.</p>
    </>
  );
}
