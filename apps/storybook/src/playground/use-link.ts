import { useEffect, useEffectEvent } from 'react';
import { addressWindow } from './address.js';
import { holdsSketch, readFragment } from './link.js';
import { messageOf, type Sketch } from './sketch.js';

/** Opens the link in the address bar, and any that is pasted over it, which reloads nothing. */
export function useLink(onOpen: (sketch: Sketch) => void, onError: (message: string) => void): void {
  const open = useEffectEvent(onOpen);
  const fail = useEffectEvent(onError);
  useEffect(() => {
    const view = addressWindow();
    let latest = 0;
    const follow = (): void => {
      const { hash } = view.location;
      if (!holdsSketch(hash)) return;
      const turn = ++latest;
      readFragment(hash).then(
        (sketch) => turn === latest && open(sketch),
        (error: unknown) => turn === latest && fail(messageOf(error)),
      );
    };
    follow();
    view.addEventListener('hashchange', follow);
    return () => {
      latest++;
      view.removeEventListener('hashchange', follow);
    };
  }, []);
}
