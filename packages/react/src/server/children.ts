import { Children, Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';

/** `nothing` renders no element. */
export type Role = 'view' | 'stack' | 'spacer' | 'layout' | 'nothing';
export type Child = ReactElement<Record<string, unknown>> | string;

/** The parts of a memo and of a lazy reference that lead to the component. */
interface Wrapper {
  readonly type?: unknown;
  readonly _init?: (payload: unknown) => unknown;
  readonly _payload?: unknown;
}

const roles = new WeakMap<object, Role>();

/** Lets one of our components be recognised in JSX, by a module that it imports. */
export function withRole<Component extends object>(role: Role, component: Component): Component {
  roles.set(component, role);
  return component;
}

/**
 * A Server Component passes a client component as a lazy reference, which React gives no public way
 * to open. If it is still loading, this suspends, as rendering it would a moment later.
 */
export function roleOf(type: unknown): Role | undefined {
  if (typeof type !== 'function' && (typeof type !== 'object' || type === null)) return undefined;
  const { type: inner, _init, _payload } = type as Wrapper;
  return roles.get(type) ?? roleOf(_init ? _init(_payload) : inner);
}

/** Adds the elements and the runs of text among some children to a list, looking through fragments. */
export function listChildren(children: unknown, into: Child[] = []): Child[] {
  if (typeof children === 'string' || typeof children === 'number') {
    const last = into.length - 1;
    if (typeof into[last] === 'string') into[last] += children;
    else into.push(`${children}`);
  } else if (Array.isArray(children)) for (const child of children) listChildren(child, into);
  else if (isValidElement<Record<string, unknown>>(children)) {
    if (children.type === Fragment) listChildren(children.props.children, into);
    else into.push(children);
  } else if (
    typeof children === 'object' &&
    children !== null &&
    !('next' in children || 'containerInfo' in children)
  )
    // A lazy child, a promise or a collection. An iterator could be read only once, and a portal lies elsewhere.
    listChildren(Children.toArray(children as ReactNode), into);
  return into;
}
