// Bundles the command line, the worker, the Electron shell and the renderer into dist/.
import { chmodSync, copyFileSync, cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const { build } = await import('esbuild').catch(() => {
  console.error('The build needs packages that are not installed. Run "npm ci" first.');
  process.exit(1);
});
const { default: packRuntime } = await import('./runtime.mjs');
const { lazyCatalog } = await import('./lazy-catalog.mjs');
const sourcemap = process.argv.includes('--source-maps');

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await packRuntime();
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/renderer', { recursive: true });

/** @type {import('esbuild').BuildOptions} */
const forNode = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  outdir: 'dist',
  sourcemap,
  logLevel: 'warning',
  external: ['electron', 'pdfkit', 'bufferutil', 'utf-8-validate'],
  // Bundled CommonJS packages expect these.
  banner: {
    js: `import { createRequire as makeRequire } from 'node:module';
const require = makeRequire(import.meta.url);
const __filename = import.meta.filename;`,
  },
};

const families = readdirSync('machines/families', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

await Promise.all([
  lazyCatalog(families).then(({ entryPoints, plugins }) =>
    build({
      ...forNode,
      entryPoints: { cli: 'main/cli/main.ts', ...entryPoints },
      plugins,
      splitting: true,
    }),
  ),
  build({ ...forNode, entryPoints: { electron: 'main/electron/main.ts' } }),
  // Each worker is unpacked from the archive alone, so it must be one file and name its own format.
  build({
    ...forNode,
    entryPoints: {
      worker: 'main/worker/worker.ts',
      'picture-worker': 'main/pictures/picture-worker.ts',
    },
    loader: { '.wasm': 'binary' },
    outExtension: { '.js': '.mjs' },
  }),
  // A sandboxed preload must be one CommonJS file.
  build({
    ...forNode,
    entryPoints: { preload: 'main/electron/preload.ts' },
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    banner: {},
  }),
  build({
    entryPoints: { app: 'renderer/main.ts' },
    bundle: true,
    minify: !sourcemap,
    sourcemap,
    format: 'esm',
    target: 'es2023',
    outdir: 'dist/renderer',
    logLevel: 'warning',
    loader: { '.woff2': 'file' },
  }),
]).catch((error) => {
  // esbuild has printed its own errors, with their places.
  if (!error.errors) console.error(error);
  process.exit(1);
});

// These find the rest of the application by lying beside it, and are not packaged.
if (process.argv.includes('--tools')) {
  const entryPoints = { 'tool-bench': 'bench/main.ts', 'tool-gallery': 'bench/gallery.ts' };
  await build({
    ...forNode,
    entryPoints,
    // Playwright must load only when it is used, or its 70 MB would be counted as the host's.
    splitting: true,
    chunkNames: 'tool-[name]-[hash]',
    external: [...(forNode.external ?? []), '@playwright/test'],
  });
}

copyFileSync('renderer/index.html', 'dist/renderer/index.html');
copyFileSync('assets/icon.svg', 'dist/renderer/icon.svg');
cpSync('assets/rooms', 'dist/renderer', { recursive: true });
const fonts = 'node_modules/@fontsource';
copyFileSync(
  `${fonts}/dejavu-mono/files/dejavu-mono-latin-400-normal.woff`,
  'dist/printer-font.woff',
);
for (const font of ['dejavu-mono', 'jost', 'michroma']) {
  copyFileSync(`${fonts}/${font}/LICENSE`, `dist/renderer/LICENSE-${font}.txt`);
}
copyFileSync('node_modules/@jsquash/jpeg/LICENSE', 'dist/LICENSE-jsquash.txt');
for (const codec of ['jpeg', 'png']) {
  copyFileSync(
    `node_modules/@jsquash/${codec}/codec/LICENSE.codec.md`,
    `dist/LICENSE-${codec}.txt`,
  );
}
chmodSync('dist/cli.js', 0o755);
