import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { useState, type CSSProperties, type ReactNode } from 'react';

const AMOUNT = /^(?:(?:0|[1-9]\d{0,5})(?:\.\d{0,2})?)?$/;

const grid: CSSProperties = {
  display: 'grid',
  gridTemplateColumns: 'repeat(3, 1fr)',
  gap: 6,
  padding: '8px 8px 20px',
  background: 'var(--sunken)',
};

export function Amount({ currency }: { currency: string }): ReactNode {
  const [value, setValue] = useState('');
  const [padOpen, setPadOpen] = useState(false);
  const [sent, setSent] = useState('');
  const root = useLayout();
  const title = useView('title');
  const amount = useView('amount');
  const note = useView('note');
  const pay = useView('pay');
  const pad = useView('pad');

  useVisualFormat(
    [
      'H:|-[title]-|',
      'H:|-[amount]-|',
      'H:|-[note]-|',
      'H:|-[pay]-|',
      'H:|[pad]|',
      'V:|-32-[title]-[amount]-12-[note]',
    ],
    { title, amount, note, pay, pad },
  );
  useConstraint([
    padOpen ? pad.bottom.equalTo(root.safeArea.bottom) : pad.top.equalTo(root.bottom),
    // The button clears the pad and the keyboard, and sits on whichever is higher.
    pay.bottom.atMost(pad.top.minus(16)),
    pay.bottom.atMost(root.keyboard.top.minus(16)),
    pay.bottom.equalTo(root.bottom, { priority: 100 }),
  ]);
  useLayoutAnimation(root, { duration: 0.25, ease: [0.2, 0.8, 0.2, 1] });

  const enter = (text: string): void => {
    const next = text === '.' ? '0.' : text;
    if (AMOUNT.test(next)) setValue(next);
  };

  return (
    <div {...root.props} style={{ height: '100%', overflow: 'clip' }}>
      <h2 {...title.props} aria-live="polite">
        {sent ? `Sent ${sent}` : 'Send money'}
      </h2>
      {/* With inputMode="none" the field keeps its caret, and the system's keyboard stays away. */}
      <input
        {...amount.props}
        className="field"
        aria-label="Amount"
        placeholder="0.00"
        inputMode="none"
        value={value}
        onChange={(event) => enter(event.target.value)}
        onFocus={() => setPadOpen(true)}
        style={{ fontSize: 40, textAlign: 'center' }}
      />
      <input
        {...note.props}
        className="field"
        aria-label="Note"
        placeholder="What is it for?"
        onFocus={() => setPadOpen(false)}
        style={{ fontSize: 16 }}
      />
      <button
        {...pay.props}
        className="button primary"
        style={{ padding: 12 }}
        onClick={() => {
          if (Number(value) > 0) setSent(currency + Number(value).toFixed(2));
          setValue('');
          setPadOpen(false);
        }}
      >
        Send {currency}
        {Number(value).toFixed(2)}
      </button>
      <div
        {...pad.props}
        role="group"
        aria-label="Number pad"
        inert={!padOpen}
        style={grid}
        onMouseDown={(event) => event.preventDefault()}
      >
        {[...'123456789.0⌫'].map((key) => (
          <button
            key={key}
            className="button"
            aria-label={key === '⌫' ? 'Delete' : undefined}
            style={{ fontSize: 22 }}
            onClick={() => enter(key === '⌫' ? value.slice(0, -1) : value + key)}
          >
            {key}
          </button>
        ))}
      </div>
    </div>
  );
}
