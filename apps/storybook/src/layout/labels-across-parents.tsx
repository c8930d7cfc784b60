import { AutoLayout, View } from '@mortise/react';
import type { ReactNode } from 'react';

export function LabelsAcrossParents({ aligned, label }: { aligned: boolean; label: string }): ReactNode {
  return (
    <AutoLayout
      fit="height"
      constraints={[
        'H:|[sender,recipient]|',
        'V:|[sender]-12-[recipient]|',
        // Here | is each view's own card.
        'H:|-16-[from]-12-[fromValue]-16-|',
        'H:|-16-[to]-12-[toValue]-16-|',
        'V:|-16-[from,fromValue,to,toValue]-16-|',
        // The two labels have different parents, and one constraint joins them.
        ({ from, to }) => aligned && from.width.equalTo(to.width),
      ]}
    >
      <View name="sender" className="surface">
        <View name="from" className="tile" hugging={251} compressionResistance={751}>
          From
        </View>
        <View name="fromValue" className="tile green">
          Ada Lindqvist
        </View>
      </View>
      <View name="recipient" className="surface">
        <View name="to" className="tile" hugging={251} compressionResistance={751}>
          {label}
        </View>
        <View name="toValue" className="tile green">
          Noor Haddad
        </View>
      </View>
    </AutoLayout>
  );
}
