import { useEffect, useRef, type ReactNode } from 'react';

interface NumberFieldProps {
  readonly label: string;
  readonly value: number;
  readonly onCommit: (value: number) => void;
}

/** Commits on Enter, on leaving, and on each step of the arrow keys, but not on each digit typed. */
export function NumberField({ label, value, onCommit }: NumberFieldProps): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (ref.current) ref.current.value = String(value);
  }, [value]);
  useEffect(() => {
    const input = ref.current;
    if (input === null) return;
    // React's onChange is the DOM's input event.
    const commit = (): void => onCommit(input.valueAsNumber);
    input.addEventListener('change', commit);
    return () => input.removeEventListener('change', commit);
  }, [onCommit]);
  return (
    <label>
      {label} <input ref={ref} type="number" step="any" defaultValue={value} />
    </label>
  );
}
