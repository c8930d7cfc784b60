import { useEffect, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Session, Snapshot } from '../session.js';
import { ConstraintList } from './constraint-list.js';
import { Ambiguities, Conflicts } from './problems.js';
import { ServerHtml } from './server-html.js';
import { Selection } from './selection.js';
import { useStyles } from './use-styles.js';
import { ViewMenu } from './view-menu.js';

const LAYERS = { frames: 'Frames', guides: 'Guides', constraints: 'Constraints' } as const;
const CORNERS = ['bottom right', 'top right', 'top left', 'bottom left'];

function Controls({ session, snapshot }: { session: Session; snapshot: Snapshot }): ReactNode {
  const { picking, layers, selection } = snapshot;
  return (
    <div>
      <div className="mortise-line">
        <button
          type="button"
          aria-pressed={picking}
          title="Click a view on the page to select it. Alt-click always does."
          onClick={() => session.choose({ picking: !picking })}
        >
          Pick
        </button>
        <ViewMenu session={session} snapshot={snapshot} />
      </div>
      <div className="mortise-line">
        {(Object.keys(LAYERS) as (keyof typeof LAYERS)[]).map((layer) => (
          <label key={layer}>
            <input
              type="checkbox"
              checked={layers[layer]}
              onChange={({ target }) => session.choose({ layers: { ...layers, [layer]: target.checked } })}
            />
            {LAYERS[layer]}
          </label>
        ))}
      </div>
      {selection === null && (
        <p className="mortise-note">{picking ? 'Click' : 'Alt-click'} a view to see why it is there.</p>
      )}
    </div>
  );
}

function Edited({ session, edited }: { session: Session; edited: Snapshot['edited'] }): ReactNode {
  if (edited.length === 0) return null;
  return (
    <div role="group" aria-label="Edits">
      <div className="mortise-line">
        <strong>Edits</strong>
        <button type="button" onClick={() => session.undoEdits()}>
          Undo all
        </button>
      </div>
      <ConstraintList session={session} rows={edited} />
      <p className="mortise-note">Edits change the page, not your code.</p>
    </div>
  );
}

function summarise(layouts: number, conflicts: number, ambiguous: number): [tone: string, text: string] {
  const parts = [
    conflicts > 0 && `${conflicts} conflict${conflicts === 1 ? '' : 's'}`,
    ambiguous > 0 && `${ambiguous} ambiguous`,
  ].filter(Boolean);
  if (parts.length === 0) return ['off', layouts === 0 ? 'No layouts' : 'No problems'];
  return [conflicts > 0 ? 'conflict' : 'ambiguous', parts.join(', ')];
}

export function Panel({ session, floating }: { session: Session; floating: boolean }): ReactNode {
  const snapshot = useSyncExternalStore(session.subscribe, session.getSnapshot);
  const [isOpen, setOpen] = useState(true);
  const [corner, setCorner] = useState(0);
  const { surveys, selection, edited } = snapshot;
  const conflicts = surveys.flatMap(({ layout, conflicts }) =>
    conflicts.map((conflict) => ({ layout, conflict })),
  );
  const ambiguous = surveys.flatMap(({ subjects }) =>
    [...subjects.values()].filter(({ open }) => open.length > 0),
  );
  const [tone, summary] = summarise(surveys.length, conflicts.length, ambiguous.length);

  const panel = useRef<HTMLElement>(null);
  useStyles(panel);

  // Mending a conflict takes its rows away, and the focus would go with them.
  const focused = useRef<Element | null>(null);
  useEffect(() => {
    if (focused.current?.isConnected !== false) return;
    const { activeElement, body } = focused.current.ownerDocument;
    focused.current = null;
    if (activeElement === body) panel.current?.focus({ preventScroll: true });
  });

  // Conflicts can fill the panel. Unlike scrollIntoView, this leaves the page where it is.
  const selected = selection?.subject.box;
  useEffect(() => {
    const reasons = panel.current?.querySelector('.mortise-axis');
    const body = reasons?.parentElement;
    if (!reasons || !body) return;
    const offset = reasons.getBoundingClientRect().top - body.getBoundingClientRect().top;
    if (offset < 0 || offset > body.clientHeight / 2) body.scrollTop += offset;
  }, [selected]);

  return (
    <section
      ref={panel}
      aria-label="Layout inspector"
      className="mortise-panel"
      data-mortise-inspector=""
      data-corner={floating ? CORNERS[corner] : undefined}
      dir="ltr"
      tabIndex={-1}
      onFocus={({ target }) => (focused.current = target)}
    >
      <div className="mortise-line mortise-title">
        <strong>Inspector</strong>
        <span role="status" data-tone={tone}>
          {summary}
        </span>
        {floating && (
          <>
            <button
              type="button"
              title="Move to the next corner"
              onClick={() => setCorner((corner + 1) % CORNERS.length)}
            >
              Move
            </button>
            <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              {isOpen ? 'Hide' : 'Show'}
            </button>
          </>
        )}
      </div>
      {isOpen && (
        <div className="mortise-body">
          <Controls session={session} snapshot={snapshot} />
          <Conflicts session={session} conflicts={conflicts} />
          {selection && <Selection session={session} {...selection} />}
          <Ambiguities session={session} subjects={ambiguous} />
          <ServerHtml layouts={surveys.map(({ layout }) => layout)} />
          <Edited session={session} edited={edited} />
        </div>
      )}
    </section>
  );
}
