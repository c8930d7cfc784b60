import { KeyboardAccessory, KeyboardScrollView } from '@mortise/react';
import { useRef, useState, type CSSProperties, type ReactNode } from 'react';

const LABELS = [
  'First name',
  'Last name',
  'Company',
  'Street',
  'Flat or floor',
  'Town',
  'County',
  'Postcode',
  'Country',
];

const label: CSSProperties = { display: 'grid', gap: 4, marginTop: 14 };
const field: CSSProperties = { fontSize: 16, resize: 'none' };
const bar: CSSProperties = {
  display: 'flex',
  gap: 8,
  padding: '6px 12px',
  borderTop: '1px solid var(--line)',
  background: 'var(--sunken)',
};

export function LongForm({ offset }: { offset: number }): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [current, setCurrent] = useState(0);
  const [notes, setNotes] = useState('');
  const fieldAt = (index: number): HTMLElement | undefined => form.current?.elements[index] as HTMLElement;
  const step = (name: string, index: number): ReactNode => (
    // A disabled button would swallow the press, and the field would lose the focus.
    <button
      className="button"
      aria-disabled={index < 0 || index > LABELS.length}
      onClick={() => fieldAt(index)?.focus({ preventScroll: true })}
    >
      {name}
    </button>
  );

  return (
    <>
      <KeyboardScrollView as="form" ref={form} offset={offset} style={{ height: '100%', padding: 20 }}>
        <h2 style={{ margin: 0 }}>Delivery address</h2>
        {LABELS.map((text, index) => (
          <label key={text} style={label}>
            {text}
            <input className="field" style={field} onFocus={() => setCurrent(index)} />
          </label>
        ))}
        <label style={label}>
          Notes for the driver
          <textarea
            className="field"
            style={field}
            rows={notes.split('\n').length + 1}
            value={notes}
            onChange={(event) => setNotes(event.target.value)}
            onFocus={() => setCurrent(LABELS.length)}
          />
        </label>
      </KeyboardScrollView>

      <KeyboardAccessory role="group" aria-label="Fields" hideWhenClosed duration={250} style={bar}>
        {step('Previous', current - 1)}
        {step('Next', current + 1)}
        <button
          className="button primary"
          style={{ marginInlineStart: 'auto' }}
          onClick={() => (document.activeElement as HTMLElement).blur()}
        >
          Done
        </button>
      </KeyboardAccessory>
    </>
  );
}
