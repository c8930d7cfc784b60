import { useLayout, useView, useVisualFormat } from '@mortise/react';
import type { ReactNode } from 'react';

export function TwoPanes({ n }: { n: number }): ReactNode {
  const root = useLayout();
  const red = useView('red');
  const purple = useView('purple');

  useVisualFormat(
    ['H:|[red]|', 'H:|[purple]|', 'V:|[red(>=80)][purple(==n@750)]|'],
    { red, purple },
    { metrics: { n } },
  );

  return (
    <div ref={root.ref} style={{ height: 480, borderRadius: 10, overflow: 'hidden' }}>
      <div ref={red.ref} title="Red" style={{ background: 'var(--red)' }} />
      <div ref={purple.ref} title="Purple" style={{ background: 'var(--purple)' }} />
    </div>
  );
}
