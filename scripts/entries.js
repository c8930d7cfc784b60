import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The folders under packages/, in the order in which they build. */
export const PACKAGES = ['core', 'react'];

export function readManifest(folder = '.') {
  return JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
}

/**
 * Every entry of the two packages, from their exports maps. `name` is what users import, and
 * `rootName` is the same entry in the root package. `built` is relative to the package's dist/.
 */
export const entries = PACKAGES.flatMap((folder) =>
  Object.entries(readManifest(`packages/${folder}`).exports)
    .filter(([subpath]) => !subpath.endsWith('.json'))
    .map(([subpath, target]) => {
      const built = target.default.replace('./dist/', '');
      return {
        folder,
        name: `@mortise/${folder}${subpath.slice(1)}`,
        rootName: `mortise${folder === 'core' ? '/core' : ''}${subpath.slice(1)}`,
        built,
        source: join(root, 'packages', folder, 'src', built.replace(/\.js$/, '.ts')),
      };
    }),
);

export const publicEntries = entries.filter(({ name }) => name !== '@mortise/core/internal');
