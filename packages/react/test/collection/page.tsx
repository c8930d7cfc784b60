// The page that tests drive with real input. `mount` takes plain data, since it is called from Node.
import * as collection from '@mortise/react/collection';
import { StrictMode, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { BoardPage } from './board-page.js';

const root = createRoot(document.getElementById('app'));
const SQUARES = ['flowLayout', { itemSize: { width: 100, height: 100 }, itemSpacing: 0, lineSpacing: 0 }];
let mounts = 0;

function Example({
  counts = [60],
  layout = SQUARES,
  heights,
  fixed = [],
  barred = [],
  reorders = true,
  outer,
  style,
  ...props
}) {
  const [sections, setSections] = useState(() => {
    let next = 0;
    return counts.map((length, key) => ({ key, items: Array.from({ length }, () => next++) }));
  });
  const [made] = useState(() =>
    collection[layout[0]](heights ? { itemSize: (item) => heights[item] } : layout[1]),
  );
  window.order = sections.map(({ items }) => items);
  window.setSections = setSections;
  const onReorder = ({ key, from, to, sections: next }) => {
    window.moves.push([key, from.section, from.index, to.section, to.index]);
    setSections(next);
  };
  return (
    <div id="outer" style={outer && { height: outer, overflow: 'auto' }}>
      {outer && <div style={{ height: 200 }} />}
      <collection.CollectionView
        id="root"
        ref={(handle) => void (window.handle = handle)}
        sections={sections}
        getKey={(item) => item}
        layout={made}
        renderItem={(item) => <div id={`c${item}`}>Tile {item}</div>}
        renderHeader={
          counts.length > 1 ? ({ key }) => <div id={`h${key}`} style={{ height: 30 }} /> : undefined
        }
        onReorder={reorders ? onReorder : undefined}
        canMove={(item) => !fixed.includes(item)}
        canDrop={({ to }) => !barred.includes(to.index)}
        transition={{ duration: 0.05 }}
        style={{ width: 300, height: 400, ...style }}
        {...props}
      />
      <button id="after">After</button>
    </div>
  );
}

window.mount = (props) => {
  const Page = props.columns ? BoardPage : Example;
  window.moves = [];
  flushSync(() =>
    root.render(
      <StrictMode>
        <Page key={mounts++} {...props} />
      </StrictMode>,
    ),
  );
};
window.rect = (id) => {
  const { x, y, width, height } = document.getElementById(id)?.getBoundingClientRect() ?? {};
  return [x, y, width, height].map((value) => Math.round(value * 10) / 10 + 0);
};
