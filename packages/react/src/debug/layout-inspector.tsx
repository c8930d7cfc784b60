import { useEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Session } from './session.js';
import { Panel } from './panel/panel.js';

export interface LayoutInspectorProps {
  /** Switching it off undoes the edits that were made in it. @default true */
  readonly enabled?: boolean;
  /** Inspects only the layouts at or inside this element. With `null`, it waits. @default the page */
  readonly within?: Element | null;
  /** An element to put the panel in. With `null`, it waits. @default floating over the page */
  readonly panelContainer?: Element | null;
  /** Whether a plain click selects a view from the start. Alt-click always does. @default false */
  readonly defaultPicking?: boolean;
  /** Rendered as they are, so that the inspector can wrap an app as well as stand beside it. */
  readonly children?: ReactNode;
}

function Inspector({ within, panelContainer, defaultPicking = false }: LayoutInspectorProps): ReactNode {
  const [session, setSession] = useState<Session | null>(null);
  const [picking] = useState(defaultPicking);
  useEffect(() => {
    const started = new Session(within ?? document.documentElement, picking);
    setSession(started);
    return () => started.end();
  }, [within, picking]);

  return (
    session &&
    createPortal(<Panel session={session} floating={!panelContainer} />, panelContainer ?? session.layer)
  );
}

/** Draws frames, guides and constraints over the page, and explains the view that is selected. */
export function LayoutInspector({ enabled = true, children, ...props }: LayoutInspectorProps): ReactNode {
  return (
    <>
      {children}
      {enabled && props.within !== null && props.panelContainer !== null && <Inspector {...props} />}
    </>
  );
}
