'use client';

import { useConstraint, useGuide, useLayout, useView, useVisualFormat } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { useState, type CSSProperties, type ReactNode } from 'react';

/** Fills its parent: give that a height, such as `100dvh`. */
export function SignIn({ gap = 16 }: { gap?: number }): ReactNode {
  const [signedIn, setSignedIn] = useState(false);
  const root = useLayout();
  const title = useView('title');
  const email = useView('email');
  const password = useView('password');
  const submit = useView('submit');
  const room = useGuide('room');

  useVisualFormat(
    [
      'H:|-[title]-|',
      'H:|-[email]-|',
      'H:|-[password]-|',
      'H:|-[submit]-|',
      'H:|[room]|',
      'V:|[room][submit]',
      'V:[title]-20-[email]-12-[password]',
    ],
    { title, email, password, submit, room },
  );
  useConstraint([
    submit.bottom.equalTo(root.keyboard.top.minus(gap)),
    // The fields stay in the middle of whatever room the keyboard leaves.
    email.centerY.equalTo(room.centerY),
  ]);
  useLayoutAnimation(root, { duration: 0.25, ease: [0.2, 0.8, 0.2, 1] });

  return (
    <form
      {...root.props}
      style={{ height: '100%' }}
      onSubmit={(event) => {
        event.preventDefault();
        setSignedIn(true);
      }}
    >
      <h2 {...title.props} aria-live="polite" style={{ fontSize: 28, textAlign: 'center' }}>
        {signedIn ? 'You are signed in' : 'Welcome back'}
      </h2>
      <input
        {...email.props}
        aria-label="Email"
        placeholder="Email"
        type="email"
        autoComplete="username"
        required
        style={field}
      />
      <input
        {...password.props}
        aria-label="Password"
        placeholder="Password"
        type="password"
        autoComplete="current-password"
        required
        style={field}
      />
      <button {...submit.props} style={button}>
        Sign in
      </button>
    </form>
  );
}

// iOS zooms into any field whose text is under 16 px.
const control: CSSProperties = { padding: 12, borderRadius: 10, font: '16px/22px system-ui, sans-serif' };

const field: CSSProperties = {
  ...control,
  border: '1px solid var(--line, #d6d3cb)',
  background: 'var(--page, #f6f5f2)',
  color: 'inherit',
};

const button: CSSProperties = {
  ...control,
  border: 0,
  background: 'var(--accent, #3b4fd8)',
  color: 'var(--on-accent, #fff)',
  fontWeight: 600,
};
