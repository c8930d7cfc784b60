declare const process: { readonly env: { readonly NODE_ENV?: string } };

/** Loaded with no bundler, a page has no `process`. `typeof` cannot tell, as bundlers replace only the whole path. */
function hasMode(): boolean {
  try {
    return process.env.NODE_ENV !== '';
  } catch {
    return false;
  }
}

/** Bundlers make this a constant, and drop what it guards from a production build. They would not with `&&`. */
export const DEVELOPMENT = /* @__PURE__ */ hasMode() ? process.env.NODE_ENV !== 'production' : false;

const warned = new WeakSet<object>();

/** Warns in development, once for each subject. */
export function warnOnce(subject: object, message: string | (() => string)): void {
  if (!DEVELOPMENT || warned.has(subject)) return;
  warned.add(subject);
  console.warn(`[mortise] ${typeof message === 'string' ? message : message()}`);
}

/** Keeps back a subject's warning, where one that names the cause has been given. */
export function forestallWarning(subject: object | null | undefined): void {
  if (subject) warned.add(subject);
}
