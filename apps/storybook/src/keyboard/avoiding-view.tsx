import { KeyboardAvoidingView, useKeyboardInset, type KeyboardAvoidingViewProps } from '@mortise/react';
import type { ReactNode } from 'react';

function Readout(): ReactNode {
  const { inset, height, isOpen } = useKeyboardInset();
  return (
    <output style={{ font: '13px/1.6 ui-monospace, monospace', whiteSpace: 'pre' }}>
      {JSON.stringify({ inset, height, isOpen }, null, 2)}
    </output>
  );
}

/** Plain flexbox with no layout. It ends above the bottom, so its overlap is less than the inset. */
export function AvoidingView(props: KeyboardAvoidingViewProps): ReactNode {
  return (
    <KeyboardAvoidingView
      {...props}
      style={{
        position: 'absolute',
        inset: '16px 16px 72px',
        display: 'flex',
        flexDirection: 'column',
        gap: 12,
        padding: 12,
        borderRadius: 14,
        background: 'var(--sunken)',
      }}
    >
      <div className="surface" style={{ flex: 1, display: 'grid', placeItems: 'center' }}>
        <Readout />
      </div>
      <input className="field" aria-label="Caption" placeholder="Add a caption" style={{ fontSize: 16 }} />
    </KeyboardAvoidingView>
  );
}
