import { useRef, useState, type ReactNode } from 'react';
import { highlight } from './highlight.js';
import './source.css';

/** Highlighted source text with a button that copies it. */
export function Source({ code, title = 'Source' }: { code: string; title?: string }): ReactNode {
  const [status, setStatus] = useState('');
  const text = useRef<HTMLElement>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(code);
      setStatus('Copied');
    } catch {
      // The clipboard is missing over plain HTTP, and a browser may refuse it.
      if (text.current) getSelection()?.selectAllChildren(text.current);
      setStatus('Selected: copy it by hand');
    }
  }

  return (
    <div className="source surface">
      <div className="source-bar">
        <span>{title}</span>
        <span aria-live="polite">{status}</span>
        <button type="button" className="button" onClick={copy} onBlur={() => setStatus('')}>
          Copy
        </button>
      </div>
      <pre tabIndex={0} role="group" aria-label={title}>
        <code ref={text}>{highlight(code)}</code>
      </pre>
    </div>
  );
}
