import { useConstraint, useLayout, useView } from '@mortise/react';
import { useLayoutSequence, type LayoutAnimation, type SequenceOptions } from '@mortise/react/motion';
import { useRef, useState, type ReactNode } from 'react';

type Pose = 'start' | 'across' | 'down' | 'wide';

export function ChainedSequence(options: SequenceOptions): ReactNode {
  const [pose, play] = useLayoutSequence<Pose>('start');
  const [status, setStatus] = useState('Ready');
  const running = useRef<LayoutAnimation>(null);
  const root = useLayout();
  const box = useView('box');
  const { margins } = root;

  useConstraint([
    box.height.equalTo(64),
    pose === 'wide' ? box.width.equalTo(margins.width) : box.width.equalTo(88),
    pose === 'start' ? box.leading.equalTo(margins.leading) : box.trailing.equalTo(margins.trailing),
    pose === 'start' || pose === 'across' ? box.top.equalTo(margins.top) : box.bottom.equalTo(margins.bottom),
  ]);

  async function start(): Promise<void> {
    const sequence = play(
      [
        { to: 'across', duration: 0.6, ease: 'easeInOut' },
        { to: 'down', duration: 0.4, ease: 'easeIn' },
        { to: 'wide', delay: 0.2, type: 'spring', duration: 0.6, bounce: 0.1 },
        { to: 'start', delay: 0.2, duration: 0.5, ease: 'easeOut' },
      ],
      options,
    );
    running.current = sequence;
    setStatus('Playing');
    const finished = await sequence.finished;
    if (running.current === sequence) setStatus(finished ? 'Finished' : 'Cancelled');
  }

  return (
    <>
      <div className="animation-controls">
        <button className="button primary" onClick={start}>
          Play
        </button>
        <button className="button" disabled={status !== 'Playing'} onClick={() => running.current?.cancel()}>
          Cancel
        </button>
        <output className="muted">{status}</output>
      </div>
      <div {...root.props} data-testid="root" className="animation-stage" style={{ height: 280 }}>
        <div {...box.props} title="Box" className="tile animation-face">
          {pose}
        </div>
      </div>
    </>
  );
}
