import { join } from 'node:path';
import { publicEntries } from '../../scripts/entries.js';

/** Jest with jsdom and no configuration. Its older tools are Jest 29 and framer-motion 12. */
export function tryJestApp(project) {
  const [jest, motion] = project.source.older ? [29, 12] : [30, 'latest'];
  project.copy(join(import.meta.dirname, 'jest'));
  project.write('entries.json', JSON.stringify(publicEntries.map(({ name }) => name)));
  project.install(`jest@${jest}`, `jest-environment-jsdom@${jest}`, `framer-motion@${motion}`);
  project.run('npx jest');
}
