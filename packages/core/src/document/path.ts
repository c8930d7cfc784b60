/** The keys and indices that lead to a value in a document. */
export type Path = readonly (string | number)[];

/** Hears of a fault. If it returns, the work goes on without the faulty part. */
export type Report = (path: Path, message: string) => void;

/** `views.title.hugging`, `constraints[2].first` or `views["a b"]`. */
export function printPath(path: Path): string {
  return path
    .map((key, i) => {
      if (typeof key === 'number' || !/^[\p{ID_Continue}$-]{1,80}$/u.test(key))
        return `[${JSON.stringify(typeof key === 'number' ? key : key.slice(0, 80))}]`;
      return i === 0 ? key : `.${key}`;
    })
    .join('');
}
