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
    <div {...root.props} style={{ height: 480, borderRadius: 10, overflow: 'hidden' }}>
      <div {...red.props} title="Red" style={{ background: 'var(--red)' }} />
      <div {...purple.props} title="Purple" style={{ background: 'var(--purple)' }} />
    </div>
  );
}
