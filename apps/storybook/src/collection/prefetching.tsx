import { CollectionView, gridLayout } from '@mortise/react/collection';
import { useState, type ReactNode } from 'react';
import { numbers } from './artwork.js';
import { Picture } from './picture.js';

const items = numbers(3000);
const layout = gridLayout({ minColumnWidth: 96, itemSpacing: 8, lineSpacing: 8, inset: 12 });

export function Prefetching({ prefetch, latency }: { prefetch: boolean; latency: number }): ReactNode {
  const [pending] = useState(() => new Map<number, ReturnType<typeof setTimeout>>());
  const [loaded, setLoaded] = useState<ReadonlySet<number>>(new Set());
  const [log, setLog] = useState<string[]>([]);

  function load(item: number): void {
    if (loaded.has(item) || pending.has(item)) return;
    const arrive = (): void => {
      pending.delete(item);
      setLoaded((before) => new Set(before).add(item));
    };
    pending.set(item, setTimeout(arrive, latency));
  }

  function cancel(item: number): void {
    clearTimeout(pending.get(item));
    pending.delete(item);
  }

  const logged = (verb: string, act: (item: number) => void) => (list: number[]) => {
    list.forEach(act);
    setLog((lines) => [`${verb} ${list[0] + 1} to ${list[list.length - 1] + 1}`, ...lines.slice(0, 5)]);
  };

  return (
    <>
      <CollectionView
        aria-label="Landscapes"
        className="surface collection"
        items={items}
        getKey={(item) => item}
        layout={layout}
        prefetch={prefetch}
        onPrefetch={logged('Requested', load)}
        onCancelPrefetch={logged('Cancelled', cancel)}
        onDisplay={load}
        onEndDisplay={cancel}
        renderItem={(item) =>
          loaded.has(item) ? (
            <Picture seed={item} />
          ) : (
            <div className="collection-placeholder">{item + 1}</div>
          )
        }
      />
      <div className="collection-log" data-testid="log">
        {log.map((line, i) => (
          <div key={i} style={{ color: line.startsWith('Cancelled') ? 'var(--red)' : 'var(--green)' }}>
            {line}
          </div>
        ))}
      </div>
    </>
  );
}
