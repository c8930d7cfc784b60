import { AutoLayout, View } from '@mortise/react';
import type { ReactNode } from 'react';

const constraints = ['H:|-[cancel]-12-[accept(==cancel)]-|', 'V:|-[cancel]-|', 'V:|-[accept]-|'];

export function CancelAndAccept({ cancel, accept }: { cancel: string; accept: string }): ReactNode {
  return (
    <AutoLayout constraints={constraints} fit="height" className="surface">
      <View name="cancel" as="button" className="button">
        {cancel}
      </View>
      <View name="accept" as="button" className="button primary">
        {accept}
      </View>
    </AutoLayout>
  );
}
