/** Makes a page-wide effect that starts with its first user and is undone after its last. */
export function sharedEffect(start: () => () => void): () => () => void {
  let users = 0;
  let undo: () => void;
  return () => {
    if (users++ === 0) undo = start();
    return () => {
      if (--users === 0) undo();
    };
  };
}
