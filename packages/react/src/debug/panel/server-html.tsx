import { useState, type ReactNode } from 'react';
import type { DomLayout } from '../../dom/index.js';
import type { ServerReport } from '../../server/compile-layout.js';
import { serverReports } from '../../server/reports.js';
import { keyOf } from './key-of.js';
import { ShortList } from './short-list.js';

function Report({ layout, report }: { layout: DomLayout; report: ServerReport }): ReactNode {
  const { refusal, leftOut, adrift } = report;
  const names = layout.children.slice(0, 3).map(({ core }) => core.name);
  const isExact = refusal === undefined && leftOut.length + adrift.length === 0;
  return (
    <li>
      <p>
        The layout of {names.join(', ') || 'no views'}
        {isExact
          ? ' is exact.'
          : refusal
            ? ` is not compiled. ${refusal}`
            : leftOut.length > 0
              ? ' leaves out:'
              : ':'}
      </p>
      {leftOut.length > 0 && (
        <ShortList items={[...leftOut.entries()]} length={8}>
          {([i, constraint]) => (
            <li key={i}>
              <code>{constraint}</code>
            </li>
          )}
        </ShortList>
      )}
      {adrift.length > 0 && <p className="mortise-note">These can move on hydration: {adrift.join(', ')}.</p>}
    </li>
  );
}

/** What a server's HTML lacks of each `<AutoLayout>`. Compiling takes a moment, so it waits to be opened. */
export function ServerHtml({ layouts }: { layouts: readonly DomLayout[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const served = layouts.filter(({ node }) => serverReports.has(node));
  if (served.length === 0) return null;
  return (
    <details aria-label="Server HTML" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Server HTML</summary>
      {isOpen && (
        <ShortList items={served} length={5}>
          {(layout) => {
            const report = serverReports.get(layout.node)?.();
            return report && <Report key={keyOf(layout)} layout={layout} report={report} />;
          }}
        </ShortList>
      )}
    </details>
  );
}
