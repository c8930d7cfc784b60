// Holds the built packages to their size budgets. With --modules, lists where the bytes go.
import { SourceMap } from 'node:module';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { root } from './entries.js';

// `without` matches the modules that must stay out.
// `ceiling` is for code that misses its budget: the miss is printed, and further growth fails.
const BUDGETS = [
  {
    names: ['StackView', 'View', 'Spacer'],
    budget: 8_000,
    ceiling: 28_400,
    without: /solver|kiwi|dropped-ref/,
  },
  {
    names: ['useLayout', 'useView', 'useConstraint'],
    budget: 40_000,
    ceiling: 59_500,
    without: /core\/\w+\/(?:format|diagnosis)\/|stack-constraints|dropped-ref|mistakes/,
  },
  { names: ['useKeyboardInset'], budget: 3_000 },
  { names: ['CollectionView', 'listLayout'], entry: '/collection', budget: 30_000, without: /solver|kiwi/ },
];

/** What a production build of an app gains by importing these names: all but React and framer-motion. */
async function bundle(names, entry = '') {
  const input = join(root, 'size-entry.js');
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'size-entry',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? `export { ${names.join(', ')} } from '@mortise/react${entry}';` : null),
      },
    ],
    build: {
      write: false,
      sourcemap: 'hidden',
      modulePreload: false,
      rolldownOptions: {
        input,
        external: /^(react(-dom)?|framer-motion)(\/|$)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  return output.filter(({ type }) => type === 'chunk');
}

function modulesOf(chunks) {
  return chunks
    .flatMap((chunk) => Object.entries(chunk.modules))
    .map(([id, { renderedLength }]) => [renderedLength, relative(root, id)])
    .sort(([a], [b]) => b - a);
}

/** The modules that have code in a chunk once it is minified, which drops what only development needs. */
function sourcesOf({ code, map }) {
  const mapping = new SourceMap(JSON.parse(map.toString()));
  return code
    .split('\n')
    .flatMap((line, row) =>
      Array.from(line, (_, column) => mapping.findEntry(row, column).originalSource ?? ''),
    );
}

function listModules(chunks) {
  console.log('  Bytes before minifying:');
  for (const [bytes, path] of modulesOf(chunks)) console.log(`${String(bytes).padStart(8)}  ${path}`);
}

for (const { names, entry, budget, ceiling = budget, without } of BUDGETS) {
  const chunks = await bundle(names, entry);
  const size = chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
  const verdict =
    size > budget ? `MISSES its budget of ${budget} by ${size - budget}` : `within its budget of ${budget}`;
  console.log(`${names.join(', ')}\n  ${size} bytes gzipped: ${verdict}`);
  if (size > ceiling) {
    console.error(
      `  FAILED: it may not grow past ${ceiling}. See where the bytes go: npm run size -- --modules`,
    );
    process.exitCode = 1;
  }
  const unwanted = [...new Set(chunks.flatMap(sourcesOf))].filter((path) => without?.test(path));
  if (unwanted.length > 0) {
    console.error(`  FAILED: it must not bring in ${unwanted.join(', ')}`);
    process.exitCode = 1;
  }
  if (process.argv.includes('--modules')) listModules(chunks);
}
