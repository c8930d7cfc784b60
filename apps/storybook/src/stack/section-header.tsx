import { useStackView, useView } from '@mortise/react';
import type { ReactNode } from 'react';
import logo from '../kit/logo.svg';

export function SectionHeader(props: { title: string; spacing: number; margins: number }): ReactNode {
  const icon = useView('icon');
  const title = useView('title', { hugging: 1, compressionResistance: { horizontal: 749 } });
  const button = useView('button');
  const header = useStackView({
    arranged: [icon, title, button],
    alignment: 'center',
    spacing: props.spacing,
    margins: props.margins,
    marginsRelative: true,
  });

  return (
    <header {...header.props} className="surface">
      <img {...icon.props} src={logo} alt="Logo" />
      <strong {...title.props} className="truncate">
        {props.title}
      </strong>
      <button {...button.props} className="button">
        See all
      </button>
    </header>
  );
}
