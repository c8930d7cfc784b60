import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { LayoutInspector } from '@mortise/react/debug';
import type { ReactNode } from 'react';

export interface InspectedCardProps {
  readonly inspect: boolean;
  readonly fault: 'none' | 'conflict' | 'ambiguity';
}

export function InspectedCard({ inspect, fault }: InspectedCardProps): ReactNode {
  const root = useLayout({ fit: 'height' });
  const photo = useView('photo');
  const title = useView('title');
  const price = useView('price', { hugging: { horizontal: fault === 'ambiguity' ? 250 : 251 } });
  const buy = useView('buy');

  useVisualFormat(
    ['H:|-[photo(72)]-16-[title]-16-[price]-|', 'V:|-[photo]-(>=20)-|', 'V:|-[title]-24-[buy]-|'],
    { photo, title, price, buy },
  );
  useConstraint([
    photo.height.equalTo(photo.width, { id: 'square' }),
    price.firstBaseline.equalTo(title.firstBaseline),
    buy.leading.atLeast(title.leading),
    buy.trailing.equalTo(price.trailing),
    buy.width.equalTo(480, { id: 'wide', priority: 500 }),
    fault === 'conflict' && photo.height.atLeast(96, { id: 'tall' }),
  ]);

  return (
    <>
      <div {...root.props} className="surface" data-testid="card">
        <div {...photo.props} style={{ background: 'var(--sunken)', borderRadius: 8 }} title="Photo" />
        <strong {...title.props}>Oak stool</strong>
        <span {...price.props}>€89</span>
        <button {...buy.props} className="button">
          Add to basket
        </button>
      </div>
      <LayoutInspector enabled={inspect} defaultPicking />
    </>
  );
}
