import { useEffect, useInsertionEffect, useLayoutEffect, useState } from 'react';
import { arriveInCommit, expectInCommit, flush } from '../dom/schedule.js';

/** React 18 warns about layout effects on the server, where none of ours has anything to do. */
export const useClientLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Runs `apply` in every commit of the component. The last hook of a commit to have done so lays
 * out, once for all of them.
 */
export function useCommit(apply: () => void): void {
  const [life] = useState(() => ({ ended: false }));
  useInsertionEffect(() => {
    life.ended = false;
    expectInCommit(life);
    return () => {
      life.ended = true;
    };
  });
  // Strict Mode and Suspense run an effect again without a render in between.
  let applied = false;
  useClientLayoutEffect(() => {
    if (!applied) apply();
    applied = true;
    arriveInCommit(life);
  });
  // An unmount has no layout effect to end with. Strict Mode's pretended one runs no insertion effect.
  useEffect(
    () => () => {
      if (life.ended) flush();
    },
    [life],
  );
}
