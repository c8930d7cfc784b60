import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../packages/', import.meta.url));

/** Vite aliases that resolve the packages to their source, so nothing has to be built first. */
export const sourceAliases = [
  { find: /^@mortise\/core\/internal$/, replacement: `${packages}core/src/internal.ts` },
  { find: /^@mortise\/(core|react)(\/\w+)?$/, replacement: `${packages}$1/src$2/index.ts` },
];
