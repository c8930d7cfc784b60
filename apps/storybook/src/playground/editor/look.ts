import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** The editor in the stories' colours, light or dark. */
export const look = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '13px' },
    '&.cm-focused': { outline: '2px solid var(--accent)', outlineOffset: '-2px' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
    '.cm-content': { padding: '10px 0', caretColor: 'var(--text)', outline: 'none' },
    '.cm-gutters': { border: 'none', paddingLeft: '6px', background: 'none', color: 'var(--muted)' },
    '.cm-tooltip': { border: '1px solid var(--line)', background: 'var(--surface)' },
    '.cm-panels': { background: 'var(--surface)', color: 'var(--text)' },
    '.cm-lintRange-error': { backgroundColor: 'color-mix(in srgb, var(--red) 10%, transparent)' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: 'var(--muted)' },
      { tag: [tags.keyword, tags.bool, tags.null], color: 'var(--purple)' },
      { tag: [tags.variableName, tags.propertyName], color: 'var(--accent)' },
      { tag: tags.string, color: 'var(--green)' },
      { tag: tags.number, color: 'var(--amber)' },
    ]),
  ),
];
