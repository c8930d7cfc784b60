/** What tells one structure from another. It is made for every instance, so it is a list and not a text. */
export type Key = (string | number | boolean | null | undefined)[];

interface Branch<Value> {
  value?: Value;
  next?: Map<Key[number], Branch<Value>>;
  /** The way that was last taken, as like instances come one after another. */
  token?: Key[number];
  last?: Branch<Value>;
}

/** Past this many structures, they are all compiled afresh. */
const KEPT = 1000;

/** What has been compiled, by structure. */
export class Structures<Value extends object> {
  private root: Branch<Value> = {};
  private count = 0;

  get(key: Key, compile: () => Value): Value {
    if (this.count >= KEPT) [this.root, this.count] = [{}, 0];
    let at = this.root;
    for (const token of key) {
      if (at.last === undefined || at.token !== token) {
        const next = (at.next ??= new Map<Key[number], Branch<Value>>());
        at.token = token;
        at.last = next.get(token) ?? {};
        next.set(token, at.last);
      }
      at = at.last;
    }
    if (at.value !== undefined) return at.value;
    this.count++;
    return (at.value = compile());
  }
}

/** Adds plain data, such as options or a document. */
export function addData(key: Key, data: unknown): void {
  if (typeof data !== 'object' || data === null)
    return void key.push(
      typeof data === 'function' || typeof data === 'symbol' ? null : (data as Key[number]),
    );
  const names = Object.keys(data);
  key.push(Array.isArray(data) ? '[' : '{', names.length);
  for (const name of names) {
    key.push(name);
    addData(key, (data as Record<string, unknown>)[name]);
  }
}
