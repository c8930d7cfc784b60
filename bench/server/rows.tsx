import { AutoLayout, StackView, View } from '@mortise/react';
import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';

const FORMATS = [
  'H:|-[photo(48)]-12-[title,body]-|',
  'V:|-[photo(48)]-(>=8)-|',
  'V:|-[title]-4-[body]-(>=8)-|',
];
const PHOTO = { src: '/photo.png', alt: '' };

const ROWS: Record<string, (props: { index: number }) => ReactNode> = {
  Flexbox: ({ index }) => (
    <div style={{ display: 'flex', alignItems: 'start', gap: 12, padding: 8 }}>
      <img {...PHOTO} style={{ width: 48, height: 48 }} />
      <div style={{ display: 'flex', flexDirection: 'column', gap: 4 }}>
        <strong>Title {index}</strong>
        <p>The text of row {index}</p>
      </div>
    </div>
  ),
  '`<AutoLayout>`': ({ index }) => (
    <AutoLayout fit="height" margins={8} constraints={FORMATS}>
      <View name="photo" as="img" {...PHOTO} />
      <View name="title" as="strong">
        Title {index}
      </View>
      <View name="body" as="p">
        The text of row {index}
      </View>
    </AutoLayout>
  ),
  'Two stacks': ({ index }) => (
    <StackView alignment="top" spacing={12} marginsRelative>
      <img {...PHOTO} style={{ width: 48, height: 48 }} />
      <StackView axis="vertical" spacing={4}>
        <strong>Title {index}</strong>
        <p>The text of row {index}</p>
      </StackView>
    </StackView>
  ),
};

/** The times that each kind of row takes to render 200 times over, round by round. */
export function timeRows(rounds: number): Map<string, number[]> {
  const times = new Map(Object.keys(ROWS).map((name): [string, number[]] => [name, []]));
  for (let round = 0; round < rounds; round++)
    for (const [name, Row] of Object.entries(ROWS)) {
      const start = performance.now();
      renderToString(Array.from({ length: 200 }, (_, index) => <Row key={index} index={index} />));
      times.get(name)?.push(performance.now() - start);
    }
  return times;
}
