import { useSyncExternalStore } from 'react';

/** With no DOM nothing can ever mount, so components skip all that serves only a mounted one. */
export const IS_SERVER = typeof document === 'undefined';

const subscribe = (): (() => void) => () => {};
const snapshot = (): null => null;

/**
 * Whether this render makes the server's HTML or hydrates it. Only those ask for the server's
 * snapshot. It is the same as the client's, so that nothing renders twice.
 */
export function useServed(): boolean {
  let served = false;
  useSyncExternalStore(subscribe, snapshot, () => {
    served = true;
    return null;
  });
  return served;
}
