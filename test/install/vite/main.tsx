import { Layout, LayoutError as CoreLayoutError } from '@mortise/core';
import { loadLayout } from '@mortise/core/document';
import { LayoutError, useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const hasOneCore =
  LayoutError === CoreLayoutError &&
  loadLayout('{ "version": 1, "views": {}, "constraints": [] }') instanceof Layout;

function Panes() {
  const root = useLayout();
  const side = useView('side');
  const main = useView('main');
  useVisualFormat(['H:|-[side]-[main]-|', 'V:|-[side]-|', 'V:|-[main]-|'], { side, main });
  useConstraint(side.width.equalTo(root.width.times(0.25)));

  return (
    <div {...root.props} style={{ height: 200 }}>
      <div {...side.props} id="side" />
      <div {...main.props} id="main">
        {hasOneCore ? 'One core' : 'Two cores'}
      </div>
    </div>
  );
}

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <Panes />
  </StrictMode>,
);
