import type { CheckedStackStyle } from '@mortise/core/internal';
import type { Side } from '../page/box-model.js';
import type { Prioritised } from '../tree/priorities.js';
import type { Text } from './content.js';

/** What ranking asks of a view's content. Elements can answer, and on a server so can JSX. */
export interface Lens<View extends Prioritised> {
  /** The stack that a view is, if its views give it its size on one side. */
  nested(view: View, side: Side): Ranked<View> | undefined;
  isSizeless(view: View, side: Side): boolean;
  isReplaced(view: View): boolean;
  textOf(view: View): Text;
  /** Whether it is any narrower at its min-content width. */
  wraps(view: View): boolean;
}

/** A stack whose views are to be put in the order in which they grow and shrink. */
export interface Ranked<View extends Prioritised> {
  readonly lens: Lens<View>;
  readonly style: CheckedStackStyle;
  readonly along: Side;
  /** Its views that take room. */
  readonly shown: readonly View[];
}

/** What a view lies in. Outside a stack there is no `along`. */
export type Parent<View extends Prioritised> = Pick<Ranked<View>, 'lens'> & { readonly along?: Side };

/** Whether spare room goes to its gaps. */
export function spreads({ shown, style }: Pick<Ranked<Prioritised>, 'shown' | 'style'>): boolean {
  return shown.length > 1 && style.distribution.startsWith('equal');
}
