import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import type { ReactNode } from 'react';

const TEXT = `A mortise is a hole cut to take a tenon. Mark both from the same face, cut the hole first,
and then pare the tenon until it slides home under the pressure of a hand.`;

export function ScrollingView({ paragraphs }: { paragraphs: number }): ReactNode {
  const root = useLayout();
  const page = useView('page', { scroll: 'vertical' });
  const title = useView('title');
  const text = useView('text');
  const done = useView('done');

  useVisualFormat(
    [
      'HV:|[page]|',
      // Inside a scrolling view, | is the edge of its content.
      'H:|-20-[title,text,done]-20-|',
      'V:|-20-[title][text]-(>=8)-[done]-20-|',
    ],
    { page, title, text, done },
  );
  useConstraint([
    page.contentGuide.width.equalTo(page.frameGuide.width),
    // Short content fills the window, which keeps the button at the bottom. Long content scrolls.
    page.contentGuide.height.atLeast(page.frameGuide.height),
    page.contentGuide.height.equalTo(0, { priority: 1 }),
  ]);

  return (
    <div {...root.props} style={{ height: 360 }}>
      <article {...page.props} className="surface">
        <h2 {...title.props}>Cutting the joint</h2>
        <div {...text.props}>
          {Array.from({ length: paragraphs }, (_, index) => (
            <p key={index}>{TEXT}</p>
          ))}
        </div>
        <button {...done.props} className="button primary">
          Done
        </button>
      </article>
    </div>
  );
}
