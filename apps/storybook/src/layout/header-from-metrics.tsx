import { AutoLayout, View } from '@mortise/react';
import type { ReactNode } from 'react';
import logo from '../kit/logo.svg';

export function HeaderFromMetrics(metrics: { padding: number; icon: number; gap: number }): ReactNode {
  return (
    <AutoLayout
      as="header"
      fit="height"
      className="surface"
      metrics={metrics}
      constraints={[
        { format: 'H:|-padding-[logo(icon)]-gap-[title]-(>=gap)-[skip]-padding-|', align: ['centerY'] },
        'V:|-padding-[logo(icon)]-padding-|',
      ]}
    >
      <View name="logo" as="img" src={logo} alt="Logo" />
      <View name="title" as="strong" className="truncate" compressionResistance={{ horizontal: 749 }}>
        Welcome to the workshop
      </View>
      <View name="skip" as="button" className="button">
        Skip
      </View>
    </AutoLayout>
  );
}
