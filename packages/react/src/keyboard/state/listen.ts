/** Listens for several events, including those that do not bubble. Returns what stops that. */
export function listen(
  target: EventTarget | null | undefined,
  types: readonly string[],
  listener: (event: Event) => void,
): () => void {
  for (const type of types) target?.addEventListener(type, listener, true);
  return () => {
    for (const type of types) target?.removeEventListener(type, listener, true);
  };
}
