import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { readManifest, root } from './entries.js';

/** Packs a package as it was last built, and returns the path of the tarball. */
export function pack(folder, destination) {
  execSync(`npm pack --ignore-scripts --loglevel error --pack-destination "${destination}"`, {
    cwd: join(root, folder),
  });
  const { name, version } = readManifest(folder);
  return join(destination, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
}
