'use client';

import {
  StackView,
  useConstraint,
  useGuide,
  useLayout,
  useStackView,
  useView,
  useVisualFormat,
  View,
} from '@mortise/react';
import type { GuideHandle } from '@mortise/react';
import { createContext, useContext, type CSSProperties, type ReactNode } from 'react';

export function Settings({ nameLabel = 'Name' }: { nameLabel?: string }): ReactNode {
  return (
    <Table>
      <Section title="Account">
        <Row label={nameLabel}>
          <input style={field} defaultValue="Ada Lindqvist" />
        </Row>
        <Row label="Email">
          <input style={field} type="email" defaultValue="ada@example.com" />
        </Row>
      </Section>
      <Section title="Notifications">
        <Row label="Daily digest">
          <select style={field}>
            <option>Every morning</option>
            <option>Never</option>
          </select>
        </Row>
        <Row label="Quiet from">
          <input style={field} type="time" defaultValue="21:00" />
        </Row>
        <Row label="Sounds">
          <span>
            <input type="checkbox" defaultChecked />
          </span>
        </Row>
      </Section>
    </Table>
  );
}

/** The one column that the labels of every section share. */
const LabelColumn = createContext<GuideHandle | null>(null);

function Table({ children }: { children: ReactNode }): ReactNode {
  const root = useLayout({ fit: 'height' });
  const sections = useStackView({ name: 'sections', axis: 'vertical', spacing: 24 });
  const column = useGuide('column');

  // The column shrinks until it meets the widest label, and never takes more than 40%.
  useVisualFormat(['HV:|[sections]|', 'H:|[column(0@500,<=40%)]', 'V:|[column]|'], { sections, column });

  return (
    <div {...root.props}>
      <div {...sections.props}>
        <LabelColumn.Provider value={column}>{children}</LabelColumn.Provider>
      </div>
    </div>
  );
}

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <StackView as="section" aria-label={title} axis="vertical" spacing={6}>
      <View as="h2" style={heading}>
        {title}
      </View>
      <StackView axis="vertical" spacing={1} style={group}>
        {children}
      </StackView>
    </StackView>
  );
}

function Row({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const column = useContext(LabelColumn);
  const text = useView('label', { compressionResistance: 751 });
  useConstraint(column && text.width.equalTo(column.width));

  return (
    <StackView as="label" alignment="firstBaseline" spacing={16} style={row}>
      <span {...text.props}>{label}</span>
      {children}
    </StackView>
  );
}

const heading: CSSProperties = { paddingInline: 16, color: 'var(--muted, #5b5d66)', fontSize: 13 };
const group: CSSProperties = {
  overflow: 'hidden',
  border: '1px solid var(--line, #d6d3cb)',
  borderRadius: 10,
  background: 'var(--line, #d6d3cb)',
};
const row: CSSProperties = { padding: '12px 16px', background: 'var(--surface, #fff)' };
const field: CSSProperties = {
  padding: 0,
  border: 0,
  background: 'var(--surface, #fff)',
  color: 'var(--muted, #5b5d66)',
  font: 'inherit',
};
