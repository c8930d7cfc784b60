import { AutoLayout, View } from '@mortise/react';
import type { ReactNode } from 'react';
import { editable } from '../kit/editable.js';
import portrait from '../kit/portrait.svg';

export function ProfileCard({ name, bio, photo }: { name: string; bio: string; photo: number }): ReactNode {
  return (
    <AutoLayout
      fit="height"
      className="surface"
      metrics={{ side: photo }}
      constraints={[
        'H:|-[photo(side)]-16-[name]-|',
        'H:[photo]-16-[bio]-|',
        'H:[photo]-16-[follow]',
        'V:|-[name]-4-[bio]-14-[follow]-(>=20)-|',
        // The photo's height follows from its width, and the card clears whichever column is taller.
        'V:|-[photo]-(>=20)-|',
      ]}
    >
      <View name="photo" as="img" src={portrait} alt="" style={{ borderRadius: '50%' }} />
      <View name="name" {...editable('Name')} style={{ fontSize: 20, fontWeight: 600 }}>
        {name}
      </View>
      <View name="bio" {...editable('Biography')} style={{ color: 'var(--muted)' }}>
        {bio}
      </View>
      <View name="follow" as="button" className="button primary">
        Follow
      </View>
    </AutoLayout>
  );
}
