import { useKeyboardEvents, useKeyboardInset } from '@mortise/react';
import { useState, type ReactNode } from 'react';

const LETTERS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const SYMBOLS = ['1234567890', '-/:;()$&@"', ".,?!'+_"];

/** The one way to type that keeps the caret, undo and `maxLength`, and fires a real input event. */
function edit(command: 'insertText' | 'insertLineBreak' | 'delete', text?: string): void {
  document.execCommand(command, false, text);
}

function pressReturn(): void {
  const field = document.activeElement;
  const key = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true });
  if (!field?.dispatchEvent(key)) return;
  if (field instanceof HTMLInputElement) field.form?.requestSubmit();
  else edit('insertLineBreak');
}

/** The picture of a keyboard, whose keys type into the focused field. */
export function Keys({ height, onDismiss }: { height: number; onDismiss: () => void }): ReactNode {
  const { isOpen } = useKeyboardInset();
  const [shifted, setShifted] = useState(false);
  const [symbols, setSymbols] = useState(false);
  useKeyboardEvents({ onShow: () => setSymbols(false) });

  const [top, middle, bottom] = (symbols ? SYMBOLS : LETTERS).map((row) =>
    [...(shifted ? row.toUpperCase() : row)].map((character) => (
      <button
        key={character}
        type="button"
        tabIndex={-1}
        onClick={() => {
          edit('insertText', character);
          setShifted(false);
        }}
      >
        {character}
      </button>
    )),
  );
  const command = (face: string, name: string, onClick: () => void, pressed?: boolean): ReactNode => (
    <button
      type="button"
      tabIndex={-1}
      className={name === 'space' ? 'space' : 'command'}
      aria-label={name}
      aria-pressed={pressed}
      onClick={onClick}
    >
      {face}
    </button>
  );

  return (
    <div
      className="keys"
      role="group"
      aria-label="Simulated keyboard"
      data-testid="keys"
      data-open={isOpen}
      style={{ height }}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div>{top}</div>
      <div>{middle}</div>
      <div>
        {command('⇧', 'shift', () => setShifted(!shifted), shifted)}
        {bottom}
        {command('⌫', 'backspace', () => edit('delete'))}
      </div>
      <div>
        {command(symbols ? 'ABC' : '123', symbols ? 'ABC' : '123', () => setSymbols(!symbols))}
        {command('hide', 'hide', onDismiss)}
        {command('space', 'space', () => edit('insertText', ' '))}
        {command('return', 'return', pressReturn)}
      </div>
    </div>
  );
}
