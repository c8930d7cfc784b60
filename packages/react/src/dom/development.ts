declare const process: { readonly env: { readonly NODE_ENV?: string } };

/** Bundlers replace the variable. Without one, there is no `process` and no warnings. */
export function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return false;
  }
}

const warned = new WeakSet<object>();

/** Warns in development, once for each subject. */
export function warnOnce(subject: object, message: string | (() => string)): void {
  if (!isDevelopment() || warned.has(subject)) return;
  warned.add(subject);
  console.warn(`[mortise] ${typeof message === 'string' ? message : message()}`);
}
