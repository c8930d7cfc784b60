'use client';

import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { CollectionView, listLayout, type CollectionHandle } from '@mortise/react/collection';
import { useLayoutAnimation } from '@mortise/react/motion';
import { useRef, useState, type CSSProperties, type ReactNode } from 'react';

const LINE = 22;
const layout = listLayout({ lineSpacing: 8, inset: { top: 16, leading: 12, bottom: 4, trailing: 12 } });

const HISTORY = [
  'Did the oak arrive?',
  'This morning. Six boards, all straight.',
  'Enough for the table and the bench?',
  'Just, if I cut the rails from the offcuts.',
  'How are you joining the legs?',
  'Mortise and tenon, pegged. No screws anywhere.',
  'Ambitious. Can I come and watch?',
  'Only if you hold the other end.',
  'Deal. Saturday at ten?',
].map((text, index) => ({ id: index, text, mine: index % 2 === 1 }));

/** Fills its parent: give that a height, such as `100dvh`. */
export function Chat({ limit = 182, maxLines = 5 }: { limit?: number; maxLines?: number }): ReactNode {
  const [messages, setMessages] = useState(HISTORY);
  const [draft, setDraft] = useState('');
  const thread = useRef<CollectionHandle<(typeof messages)[number]>>(null);
  const root = useLayout();
  const list = useView('list', { hugging: 1, compressionResistance: 1 });
  const composer = useView('composer', {
    hugging: { horizontal: 1 },
    compressionResistance: { horizontal: 1 },
  });
  const count = useView('count');
  const send = useView('send');

  useVisualFormat(['H:|[list]|', 'H:|-12-[composer]-[count(28)]-[send]-12-|', 'V:|[list]-[composer]'], {
    list,
    composer,
    count,
    send,
  });
  useConstraint([
    composer.bottom.equalTo(root.keyboard.top.minus(12)),
    send.bottom.equalTo(composer.bottom),
    count.centerY.equalTo(send.centerY),
  ]);
  useLayoutAnimation(root, { duration: 0.25, ease: [0.2, 0.8, 0.2, 1] });

  return (
    <form
      {...root.props}
      style={{ height: '100%' }}
      onSubmit={(event) => {
        event.preventDefault();
        if (draft.trim() === '') return;
        setMessages([...messages, { id: messages.length, text: draft.trim(), mine: true }]);
        setDraft('');
        thread.current?.scrollToEnd();
      }}
    >
      <div {...list.props} style={{ position: 'relative' }}>
        <CollectionView
          ref={thread}
          aria-label="Messages"
          style={{ position: 'absolute', inset: 0 }}
          stickToEnd
          items={messages}
          getKey={({ id }) => id}
          layout={layout}
          renderItem={({ text, mine }) => (
            <div style={{ ...bubble, maxWidth: '70%', ...(mine ? ours : theirs) }}>{text}</div>
          )}
        />
        {/* Rows mount as they scroll in, so screen readers hear of new messages from a log of their own. */}
        <div role="log" aria-label="New messages" style={unseen}>
          {messages
            .slice(HISTORY.length)
            .slice(-10)
            .map(({ id, text, mine }) => (
              <p key={id}>{mine ? `You: ${text}` : text}</p>
            ))}
        </div>
      </div>

      {/* An unseen copy of the text gives the composer its height, and the field covers it. */}
      <div {...composer.props} style={{ position: 'relative' }}>
        <div style={{ ...bubble, maxHeight: maxLines * LINE, overflow: 'hidden', visibility: 'hidden' }}>
          {draft}&#8203;
        </div>
        <textarea
          aria-label="Message"
          placeholder="Message"
          maxLength={limit}
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
          style={field}
        />
      </div>
      <span
        {...count.props}
        title="Characters left"
        style={{ color: 'var(--muted, #5b5d66)', fontSize: 13, textAlign: 'center' }}
      >
        {limit - draft.length}
      </span>
      {/* The press must not take the focus, or the keyboard would close. */}
      <button {...send.props} onMouseDown={(event) => event.preventDefault()} style={{ ...bubble, ...ours }}>
        Send
      </button>
    </form>
  );
}

const bubble: CSSProperties = {
  boxSizing: 'content-box',
  padding: '8px 14px',
  border: 0,
  borderRadius: 19,
  font: `16px/${LINE}px system-ui, sans-serif`,
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
};
const ours = { justifySelf: 'end', background: 'var(--accent, #3b4fd8)', color: 'var(--on-accent, #fff)' };
const theirs = { justifySelf: 'start', background: 'var(--sunken, #ebe9e4)', color: 'inherit' };

const unseen: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
};

const field: CSSProperties = {
  ...bubble,
  ...theirs,
  position: 'absolute',
  inset: 0,
  boxSizing: 'border-box',
  width: '100%',
  height: '100%',
  margin: 0,
  resize: 'none',
  scrollbarWidth: 'none',
};
