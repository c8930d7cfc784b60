import { useConstraint, useFrame, useLayout, useView, useVisualFormat } from '@mortise/react';
import { useState, type ReactNode } from 'react';

export function ConflictAndRecovery({ most, least }: { most: number; least: number }): ReactNode {
  const [demanding, setDemanding] = useState(false);
  const [report, setReport] = useState('');
  const root = useLayout({
    fit: 'height',
    onConflict: (conflict) => setReport(String(conflict)),
    onConflictEnd: () => setReport(''),
  });
  const box = useView('box');

  useVisualFormat(['H:|-[box]', 'V:|-[box]-|'], { box });
  useConstraint([
    box.width.equalTo(120, { priority: 750 }),
    box.width.atMost(most),
    demanding && box.width.atLeast(least),
  ]);

  const { width } = useFrame(box);

  return (
    <>
      <div {...root.props} className="surface">
        <div {...box.props} className={report ? 'tile red' : 'tile green'}>
          {width} px wide
        </div>
      </div>
      <p>
        <label>
          <input type="checkbox" checked={demanding} onChange={() => setDemanding(!demanding)} /> Also require
          a width of at least {least}
        </label>
      </p>
      <output style={{ whiteSpace: 'pre-wrap', font: '13px/1.5 var(--mono)' }}>
        {report || 'Every required constraint holds.'}
      </output>
    </>
  );
}
