import { useEffect, useMemo, type ReactNode } from 'react';
import { Source } from '../kit/source.js';
import { addressOf, followAnchor, followLink } from './links.js';
import './manual.css';
import { renderPage } from './render-page.js';

const PICTURES = import.meta.glob<string>('../../../../docs/**/*.{png,jpg,svg}', {
  eager: true,
  import: 'default',
});

const LANGUAGES: Record<string, string> = { ts: 'TypeScript', sh: 'Shell', text: 'Text', '': 'Text' };

/** A file of docs/, as a page of the Storybook. */
export function ManualPage({ file, markdown }: { file: string; markdown: string }): ReactNode {
  const parts = useMemo(
    () =>
      renderPage(markdown, {
        link: (href) => addressOf(href, file),
        image: (href) => PICTURES[`../../../../docs/${href}`] ?? href,
      }),
    [file, markdown],
  );
  useEffect(followAnchor, [file]);

  return (
    <main className="manual" onClick={followLink}>
      {parts.map((part, i) =>
        'html' in part ? (
          <div key={i} className="manual-prose" dangerouslySetInnerHTML={{ __html: part.html }} />
        ) : (
          <Source key={i} code={part.code} title={LANGUAGES[part.language] ?? part.language.toUpperCase()} />
        ),
      )}
    </main>
  );
}
