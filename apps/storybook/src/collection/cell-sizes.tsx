import {
  CollectionView,
  gridLayout,
  type CollectionHandle,
  type LayoutTransition,
} from '@mortise/react/collection';
import { useRef, useState, type ReactNode } from 'react';
import { numbers } from './artwork.js';
import { Picture } from './picture.js';

const items = numbers(400);
const spacing = { itemSpacing: 8, lineSpacing: 8, inset: 12 };
const small = gridLayout({ ...spacing, minColumnWidth: 56 });
const large = gridLayout({ ...spacing, minColumnWidth: 140, aspectRatio: 4 / 3 });

export function CellSizes({ duration }: { duration: number }): ReactNode {
  const [isLarge, setLarge] = useState(false);
  const [slider, setSlider] = useState(0);
  const view = useRef<CollectionHandle<number>>(null);
  const scrub = useRef<LayoutTransition>(null);

  function show(next: boolean): void {
    setLarge(next);
    setSlider(next ? 1 : 0);
  }

  function slide(value: number): void {
    setSlider(value);
    scrub.current = scrub.current ?? view.current?.beginTransition(isLarge ? small : large) ?? null;
    scrub.current?.update(isLarge ? 1 - value : value);
  }

  function release(): void {
    const next = slider > 0.5;
    if (next === isLarge) scrub.current?.cancel();
    else scrub.current?.finish();
    scrub.current = null;
    show(next);
  }

  return (
    <>
      <div className="collection-bar">
        <button className="button" onClick={() => show(!isLarge)}>
          {isLarge ? 'Small cells' : 'Large cells'}
        </button>
        <label>
          Scrub
          <input
            type="range"
            max={1}
            step={0.01}
            value={slider}
            onChange={(event) => slide(event.target.valueAsNumber)}
            onPointerUp={release}
            onBlur={release}
          />
        </label>
      </div>
      <CollectionView
        ref={view}
        aria-label="Landscapes"
        className="surface collection"
        items={items}
        getKey={(item) => item}
        layout={isLarge ? large : small}
        transition={{ type: 'spring', duration, bounce: 0.1 }}
        selectionMode="single"
        renderItem={(item, { isSelected }) => <Picture seed={item} isSelected={isSelected} />}
      />
    </>
  );
}
