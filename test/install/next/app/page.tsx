// A server component: it works only if the React entries kept their 'use client', and the core has none.
import { loadLayout } from '@mortise/core/document';
import { AutoLayout, View } from '@mortise/react';
import { SegmentedControl } from '../recipes/segmented-control';

export default function Page() {
  const layout = loadLayout('{ "version": 1, "views": { "a": {} }, "constraints": ["H:|-[a]-|"] }');
  layout.solve({ width: 320, height: 100 });

  return (
    <>
      <AutoLayout
        style={{ height: 200 }}
        constraints={['H:|-[side(25%)]-[main]-|', 'V:|-[side]-|', 'V:|-[main]-|']}
      >
        <View name="side" id="side" />
        <View name="main" id="main">
          Solved on the server: {layout.view('a').frame.width}
        </View>
      </AutoLayout>
      <div style={{ width: 306 }}>
        <SegmentedControl label="Period" options={['Day', 'Week', 'Month']} />
      </div>
    </>
  );
}
