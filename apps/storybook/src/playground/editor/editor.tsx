import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { json } from '@codemirror/lang-json';
import { bracketMatching } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { Compartment, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { DocumentProblem } from '@mortise/core/document';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { describeProblem, languageOf, type Reading } from '../read-text.js';
import { formatLanguage } from './format-language.js';
import { look } from './look.js';

interface EditorProps {
  readonly text: string;
  /** It may be of an earlier text. */
  readonly reading: Reading;
  readonly onChange: (text: string) => void;
}

const languageSlot = new Compartment();
const SHOWN_PROBLEMS = 20;

function rangeOf(
  { position = 0, end = position }: DocumentProblem,
  { state }: EditorView,
): { from: number; to: number } {
  return { from: Math.min(position, state.doc.length), to: Math.min(end, state.doc.length) };
}

/** The text with its problems marked in place and listed below. */
export function Editor({ text, reading, onChange }: EditorProps): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const report = useEffectEvent(onChange);
  const language = languageOf(text);

  useLayoutEffect(() => {
    const view = new EditorView({
      parent: parent.current ?? undefined,
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        languageSlot.of([]),
        look,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Layout', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && report(state.doc.toString())),
      ],
    });
    editor.current = view;
    return () => view.destroy();
  }, []);

  // A preset, a file or a link replaces the text as one step that can be undone.
  useLayoutEffect(() => {
    const view = editor.current;
    if (view === null || view.state.doc.toString() === text) return;
    const isFirst = view.state.doc.length === 0;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      annotations: [isolateHistory.of('full'), Transaction.addToHistory.of(!isFirst)],
    });
  }, [text]);

  useEffect(() => {
    editor.current?.dispatch({
      effects: languageSlot.reconfigure(language === 'json' ? json() : formatLanguage),
    });
  }, [language]);

  useEffect(() => {
    const view = editor.current;
    if (view === null || reading.text !== text) return;
    const diagnostics = reading.problems.map((problem) => ({
      ...rangeOf(problem, view),
      severity: 'error' as const,
      message: describeProblem(problem),
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [reading, text]);

  function reveal(problem: DocumentProblem): void {
    const view = editor.current;
    if (view === null) return;
    const { from, to } = rangeOf(problem, view);
    view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view.focus();
  }

  const { problems } = reading;
  return (
    <>
      <div ref={parent} className="playground-text" />
      <div className="playground-problems" role="log" aria-label="Problems">
        {problems.slice(0, SHOWN_PROBLEMS).map((problem, i) => (
          <button key={i} type="button" onClick={() => reveal(problem)}>
            {problem.line !== undefined && <b>Line {problem.line}: </b>}
            {describeProblem(problem)}
          </button>
        ))}
        {problems.length > SHOWN_PROBLEMS && <p>… and {problems.length - SHOWN_PROBLEMS} more.</p>}
      </div>
    </>
  );
}
