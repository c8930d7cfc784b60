import { AutoLayout, View } from '@mortise/react';
import type { ReactNode } from 'react';
import landscape from '../kit/landscape.svg';

const constraints = [
  // The photo would like 40% of the card, within limits.
  'H:|-[photo(40%@900,>=72,<=180)]-16-[title]-|',
  'H:[photo]-16-[about]-|',
  // The two buttons share what is left.
  'H:|-[save]-12-[book(==save)]-|',
  // They sit below whichever column is taller.
  'V:|-[photo]-(>=16)-[save,book]-|',
  'V:|-[title]-4-[about]-(>=16)-[save]',
];

export function Booking({ title, about }: { title: string; about: string }): ReactNode {
  return (
    <AutoLayout constraints={constraints} fit="height" className="surface">
      <View name="photo" as="img" src={landscape} alt="" />
      <View name="title" as="h2">
        {title}
      </View>
      <View name="about" className="muted">
        {about}
      </View>
      <View name="save" as="button" className="button">
        Save
      </View>
      <View name="book" as="button" className="button primary">
        Book
      </View>
    </AutoLayout>
  );
}
