import { useConstraint, useLayout, useView } from '@mortise/react';
import type { ReactNode } from 'react';
import mark from '../kit/logo.svg';

export function CentredLogo({ width, height }: { width: number; height: number }): ReactNode {
  const root = useLayout();
  const logo = useView('logo');

  useConstraint([logo.center.equalTo(root), logo.size.equalTo({ width, height })]);

  return (
    <div {...root.props} className="surface" style={{ height: 240 }}>
      <img {...logo.props} src={mark} alt="Logo" className="tile" />
    </div>
  );
}
