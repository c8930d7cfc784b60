import {
  forwardRef,
  useCallback,
  useRef,
  type ComponentPropsWithRef,
  type ElementType,
  type ForwardedRef,
  type ReactNode,
  type Ref,
} from 'react';

/** A component's own props, with those of the element or component that it renders `as`. */
export type PropsAs<As extends ElementType, Own> = Own & { readonly as?: As } & Omit<
    ComponentPropsWithRef<As>,
    keyof Own | 'as'
  >;

export type Polymorphic<Own> = <As extends ElementType = 'div'>(props: PropsAs<As, Own>) => ReactNode;

/** Forwards the ref, which React 18 needs, and types the result by its `as`. */
export function polymorphic<Own>(
  render: (props: PropsAs<'div', Own>, ref: ForwardedRef<Element>) => ReactNode,
  displayName = render.name,
): Polymorphic<Own> {
  const component = forwardRef(render as (props: object, ref: ForwardedRef<Element>) => ReactNode);
  return Object.assign(component, { displayName }) as Polymorphic<Own>;
}

/** One ref that feeds ours and the user's, including a cleanup that the user's returns. */
export function useBothRefs(
  ours: (element: Element | null) => void,
  theirs: Ref<Element> | undefined,
): (element: Element | null) => void {
  const cleanup = useRef<unknown>(undefined);
  return useCallback(
    (element) => {
      ours(element);
      if (typeof theirs !== 'function') {
        if (theirs) theirs.current = element;
      } else if (element === null && typeof cleanup.current === 'function') cleanup.current();
      else cleanup.current = theirs(element);
    },
    [ours, theirs],
  );
}
