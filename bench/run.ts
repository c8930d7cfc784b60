// Prints each suite's table. `npm run bench -- solver` runs only the suites that are named.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const suites = readdirSync(new URL('suites/', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown !== undefined)
  throw new Error(`There is no suite "${unknown}". There are: ${suites.join(', ')}.`);

console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of chosen) {
  const suite = (await import(`./suites/${name}.js`)) as { default(): Promise<string> };
  console.log(`\n## ${name}\n\n${await suite.default()}`);
}
