import { MotionConfigContext, type Transition } from 'framer-motion';
import { useContext } from 'react';
import { DEFAULT_TRANSITION } from './timing/transition.js';

/** What the nearest `<MotionConfig>` says about layout animations. */
export function useMotionConfig(): { readonly transition: Transition; readonly reduced: boolean } {
  const { transition = DEFAULT_TRANSITION, reducedMotion } = useContext(MotionConfigContext);
  const { layout = transition } = transition as { readonly layout?: Transition };
  return { transition: layout, reduced: reducedMotion === 'always' };
}
