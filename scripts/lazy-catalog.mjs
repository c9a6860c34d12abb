// Gives the command line a catalog that loads a family when one of its models is first used, since
// a command needs one family and reading all eight would be most of its time.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';

const FAMILY_IMPORT = /[\\/]families[\\/]([^\\/]+)[\\/]models\.ts$/;
/** What `univac machines` lists. */
const WRITTEN_OUT = ['id', 'name', 'family', 'options'];

/**
 * @typedef {{ id: string, family: string }} Model
 * @typedef {Record<string, Model | Model[]>} Exports
 */

/** @param {string} text */
function importText(text) {
  const encoded = Buffer.from(`${text}\n//# sourceURL=families.js`).toString('base64');
  return import(`data:text/javascript;base64,${encoded}`);
}

/**
 * What each family's `models.ts` exports.
 * @param {string[]} families
 * @returns {Promise<Exports[]>}
 */
async function exportsOf(families) {
  const imports = families.map(
    (family, index) => `import * as f${index} from '${entryOf(family)}';`,
  );
  const contents = `${imports.join('')} export default [${families.map((_, index) => `f${index}`)}];`;
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  return (await importText(outputFiles[0]?.text ?? '')).default;
}

/** @param {string} family */
const entryOf = (family) => `./machines/families/${family}/models.ts`;

/**
 * The text of an object that passes for the model, which is the value of the expression `real`.
 * @param {Model} model
 * @param {string} real
 */
function standInFor(model, real) {
  const members = Object.entries(model).map(([key, value]) => {
    if (!WRITTEN_OUT.includes(key)) return `get ${key}() { return ${real}.${key}; }`;
    if (isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value))
      return `${key}: ${JSON.stringify(value)}`;
    throw new Error(`the ${key} of the ${model.id} must be plain data`);
  });
  return `{ ${members.join(', ')} }`;
}

/**
 * The text of a module that passes for a family's `models.ts`.
 * @param {string} family
 * @param {Exports} exported
 */
function standInsFor(family, exported) {
  const lines = Object.entries(exported)
    .filter(([name]) => name.startsWith('MODEL'))
    .map(([name, value]) => {
      const text = Array.isArray(value)
        ? `[${value.map((model, index) => standInFor(model, `real().${name}[${index}]`))}]`
        : standInFor(value, `real().${name}`);
      return `export const ${name} = ${text};`;
    });
  return `import { createRequire } from 'node:module';
    let loaded;
    const real = () => (loaded ??= createRequire(import.meta.url)('./family-${family}.js'));
    ${lines.join('\n')}`;
}

/**
 * Options for esbuild: a bundle for each family, and stand-ins for what the catalog imports.
 * @param {string[]} families
 */
export async function lazyCatalog(families) {
  const exported = await exportsOf(families);
  /** @type {import('esbuild').Plugin} */
  const plugin = {
    name: 'lazy-catalog',
    setup(bundler) {
      bundler.onResolve({ filter: FAMILY_IMPORT }, ({ path, importer }) =>
        importer.endsWith(join('machines', 'catalog.ts'))
          ? { path: FAMILY_IMPORT.exec(path)?.[1], namespace: 'stand-in' }
          : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
        contents: standInsFor(path, exported[families.indexOf(path)] ?? {}),
      }));
    },
  };
  const entries = families.map((family) => [`family-${family}`, entryOf(family)]);
  return { entryPoints: Object.fromEntries(entries), plugins: [plugin] };
}
