/**
 * Vitest turns each use of an import into a getter call, which makes the solver's loops several times slower. So
 * lib/matching is bundled into one module, as it is for the product, and each of its files re-exports from that.
 */
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const FOLDER = path.resolve(import.meta.dirname, '../lib/matching');
const BUNDLE = path.join(FOLDER, 'all-in-one.js');

async function bundle() {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.thread.ts'))
    .map((name) => path.join(FOLDER, name));
  /** @satisfies {import('esbuild').BuildOptions} */
  const options = { write: false, format: 'esm', platform: 'node', target: 'node20' };
  const contents = files
    .map((file, index) => `export * as file${index} from ${JSON.stringify(file)};`)
    .join('\n');
  const [whole, parts] = await Promise.all([
    build({
      ...options,
      stdin: { contents, resolveDir: FOLDER },
      bundle: true,
      sourcemap: 'external',
      outfile: BUNDLE,
    }),
    build({ ...options, entryPoints: files, metafile: true, outdir: FOLDER }),
  ]);
  const [map, code] = whole.outputFiles.map(({ text }) => text);
  /** @type {Map<string, { code: string, map: string | null }>} */
  const modules = new Map([[BUNDLE, { code, map }]]);
  for (const { entryPoint = '', exports } of Object.values(parts.metafile.outputs)) {
    const file = path.resolve(entryPoint);
    const imported = `import { file${files.indexOf(file)} as file } from ${JSON.stringify(BUNDLE)};`;
    modules.set(file, { code: `${imported}\nexport const { ${exports.join(', ')} } = file;`, map: null });
  }
  return modules;
}

/** @returns {import('vitest/config').Plugin} */
export function matchingAsOneModule() {
  /** @type {ReturnType<typeof bundle> | undefined} */
  let modules;
  return {
    name: 'matching-as-one-module',
    enforce: 'pre',
    resolveId: (id) => (path.resolve(id) === BUNDLE ? id : null),
    load: async (id) =>
      path.resolve(id).startsWith(FOLDER) ? (await (modules ??= bundle())).get(path.resolve(id)) : null,
  };
}
