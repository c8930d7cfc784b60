const keys = new WeakMap<object, number>();
let count = 0;

/** A React key for a view or a constraint, whose names and ids need not be unique. */
export function keyOf(subject: object): number {
  let key = keys.get(subject);
  if (key === undefined) keys.set(subject, (key = count++));
  return key;
}
