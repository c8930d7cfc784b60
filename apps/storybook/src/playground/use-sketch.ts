import type { LayoutDocument } from '@mortise/core/document';
import { useCallback, useEffect, useState } from 'react';
import { readText, type Reading } from './read-text.js';
import type { Sketch } from './sketch.js';

/** How long typing must pause, in milliseconds, before the text is read. */
const PAUSE = 150;

interface State {
  readonly sketch: Sketch;
  readonly reading: Reading;
  /** The latest document that had no problems. */
  readonly lastGood: LayoutDocument | null;
  /** How many sketches have been opened. */
  readonly opened: number;
}

export interface SketchControls extends State {
  change(changes: Partial<Sketch>): void;
  open(sketch: Sketch): void;
}

function withReading(state: State, reading: Reading): State {
  return { ...state, reading, lastGood: reading.document ?? state.lastGood };
}

function start(sketch: Sketch, opened: number): State {
  // The editor counts a line break as one character, and problems' positions must agree with it.
  const reading = readText(sketch.text.replace(/\r\n?/g, '\n'));
  return { sketch: { ...sketch, text: reading.text }, reading, lastGood: reading.document, opened };
}

/** The sketch that is being edited, and what its text was last read as. */
export function useSketch(initial: Sketch): SketchControls {
  const [state, setState] = useState(() => start(initial, 0));
  const { text } = state.sketch;
  const isRead = state.reading.text === text;
  useEffect(() => {
    if (isRead) return;
    const timer = setTimeout(() => {
      const reading = readText(text);
      setState((now) => withReading(now, reading));
    }, PAUSE);
    return () => clearTimeout(timer);
  }, [text, isRead]);

  return {
    ...state,
    change: useCallback(
      (changes) => setState((now) => ({ ...now, sketch: { ...now.sketch, ...changes } })),
      [],
    ),
    open: useCallback((sketch) => setState(({ opened }) => start(sketch, opened + 1)), []),
  };
}
