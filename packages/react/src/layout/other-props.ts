/** A component's props for its element: all but those with the given keys. */
export function otherProps(props: object, own: ReadonlySet<string>): Record<string, unknown> {
  const rest: Record<string, unknown> = {};
  for (const key in props) if (!own.has(key)) rest[key] = props[key as keyof object];
  return rest;
}
