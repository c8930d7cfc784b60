export interface ConsoleWatch {
  /** Throws if a warning or an error has been logged that was not expected. */
  check(): void;
  stop(): void;
}

/** Records warnings and errors, which still reach the console. `expected` matches those that are meant. */
export function watchConsole(expected: readonly (string | RegExp)[] = []): ConsoleWatch {
  const { warn, error } = console;
  const unexpected: string[] = [];
  const recording =
    (log: typeof warn) =>
    (...parts: unknown[]): void => {
      const text = parts.map(String).join(' ');
      const matches = (pattern: string | RegExp): boolean =>
        typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0;
      if (!expected.some(matches)) unexpected.push(text);
      log(...parts);
    };
  Object.assign(console, { warn: recording(warn), error: recording(error) });
  return {
    check(): void {
      if (unexpected.length === 0) return;
      throw new Error(
        `The story logged:\n\n${unexpected.splice(0).join('\n\n')}\n\nIf that is meant, match it in parameters.expectedLogs.`,
      );
    },
    stop: () => void Object.assign(console, { warn, error }),
  };
}
