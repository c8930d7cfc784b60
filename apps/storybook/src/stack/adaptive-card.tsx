import {
  Spacer,
  StackView,
  useBreakpoint,
  useConstraint,
  useLayout,
  useStackView,
  useView,
  View,
} from '@mortise/react';
import type { ReactNode } from 'react';
import landscape from '../kit/landscape.svg';

export function AdaptiveCard({ breakpoint }: { breakpoint: number }): ReactNode {
  const root = useLayout({ fit: 'height' });
  const wide = useBreakpoint(root, { narrow: 0, wide: breakpoint }) === 'wide';
  const photo = useView('photo');
  const card = useStackView({
    axis: wide ? 'horizontal' : 'vertical',
    alignment: wide ? 'center' : 'fill',
    spacing: 16,
  });

  useConstraint([card.edges.equalTo(root.margins), wide && photo.width.equalTo(card.width.times(0.4))]);

  return (
    <article {...root.props} className="surface">
      <div {...card.props}>
        <img {...photo.props} src={landscape} alt="Mountains at dusk" style={{ borderRadius: 8 }} />
        <StackView axis="vertical" spacing={4}>
          <strong style={{ fontSize: 18 }}>Ridge cabin</strong>
          <View className="muted" spacingAfter={14}>
            Two rooms and a stove, an hour on foot from the last bus stop.
          </View>
          <StackView alignment="firstBaseline" spacing={8}>
            <span>
              <b>€90</b> a night
            </span>
            <Spacer />
            <button className="button primary">Book</button>
          </StackView>
        </StackView>
      </div>
    </article>
  );
}
