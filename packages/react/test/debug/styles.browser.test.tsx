import { AutoLayout, View } from '@mortise/react';
import { LayoutInspector } from '@mortise/react/debug';
import { createPortal } from 'react-dom';
import { expect, onTestFinished, test } from 'vitest';
import { show } from './inspector.js';

function attach(element) {
  onTestFinished(() => element.remove());
  return document.body.appendChild(element);
}

/** A policy cannot be lifted, so it gets a document of its own. */
async function strictDocument() {
  const frame = document.createElement('iframe');
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="style-src 'self'"><body></body>`;
  await new Promise((resolve) => (attach(frame).onload = resolve));
  return frame.contentDocument;
}

const styleOfPanel = (root) => getComputedStyle(root.querySelector('[aria-label="Layout inspector"]'));

test("under style-src 'self' the panel is styled, the views are drawn over, and nothing is refused", async () => {
  const page = await strictDocument();
  const refused = [];
  page.addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
    refused.push(effectiveDirective),
  );
  const app = (
    <LayoutInspector within={page.body}>
      <AutoLayout fit="height" constraints={['HV:|-[a]-|']}>
        <View name="a">Text</View>
      </AutoLayout>
    </LayoutInspector>
  );
  show(createPortal(app, page.body));
  await expect.poll(() => page.querySelector('[data-mortise-inspector] path')).not.toBeNull();
  expect(styleOfPanel(page).position).toBe('fixed');

  // Reports come in order, so this one shows that the policy holds and that no other is on its way.
  page.body.appendChild(page.createElement('hr')).setAttribute('style', 'color: red');
  await expect.poll(() => refused).toEqual(['style-src-attr']);
});

test('a panel in a shadow root is styled there, and takes its sheet away with it', () => {
  const shadow = attach(document.createElement('div')).attachShadow({ mode: 'open' });
  const { unmount } = show(
    <LayoutInspector panelContainer={shadow.appendChild(document.createElement('div'))} />,
  );
  expect(styleOfPanel(shadow).display).toBe('flex');
  unmount();
  expect(shadow.adoptedStyleSheets).toHaveLength(0);
});
