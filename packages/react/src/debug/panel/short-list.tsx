import { useState, type ReactNode } from 'react';

interface ShortListProps<Item> {
  readonly items: readonly Item[];
  /** How many are shown at first. Each request for more shows four times as many. */
  readonly length: number;
  readonly children: (item: Item) => ReactNode;
}

/** A list that stays quick and readable however long it is. */
export function ShortList<Item>({ items, length, children }: ShortListProps<Item>): ReactNode {
  const [shown, setShown] = useState(length);
  return (
    <ul>
      {items.slice(0, shown).map((item) => children(item))}
      {items.length > shown && (
        <li>
          <button type="button" onClick={() => setShown(shown * 4)}>
            Show more ({items.length - shown} left)
          </button>
        </li>
      )}
    </ul>
  );
}
