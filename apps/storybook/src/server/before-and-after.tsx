import { useMemo, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import './before-and-after.css';
import { Example, type ExampleName } from './examples.js';

/** An example as a server sends it, which no script ever touches, and the same example running. */
export function BeforeAndAfter({ example }: { example: ExampleName }): ReactNode {
  const html = useMemo(() => renderToString(<Example name={example} />), [example]);
  return (
    <div className="before-and-after">
      <figure>
        <figcaption className="muted">The server’s HTML</figcaption>
        <div data-testid="served" inert dangerouslySetInnerHTML={{ __html: html }} />
      </figure>
      <figure>
        <figcaption className="muted">Running</figcaption>
        <div data-testid="running">
          <Example key={example} name={example} />
        </div>
      </figure>
    </div>
  );
}
