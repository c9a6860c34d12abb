// Translates the 1100's runtime library into a module, for the build and before the tests.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const FOLDER = fileURLToPath(
  new URL('../machines/families/1100/software/runtime', import.meta.url),
);
const OUTPUT = join(FOLDER, 'packed.generated.js');

function sources() {
  const paths = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' });
  return new Map(
    paths
      .filter((path) => /\.(asm|f|fi)$/.test(path))
      .toSorted()
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(FOLDER, path), 'utf8')]),
  );
}

/** Does nothing if neither the sources nor the translators have changed. */
export default async function packRuntime() {
  const entryPoints = [join(FOLDER, 'packing.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
  const [translators, texts] = [outputFiles[0]?.text ?? '', sources()];
  const digest = createHash('sha256')
    .update(JSON.stringify([translators, ...texts]))
    .digest('hex');
  const heading = `// Written by scripts/runtime.mjs. ${digest}\n`;
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').startsWith(heading)) return;
  const { pack } = await import(
    `data:text/javascript;base64,${Buffer.from(`${translators}\n//# sourceURL=packing.js`).toString('base64')}`
  );
  writeFileSync(OUTPUT, `${heading}export const PACKED = ${JSON.stringify(pack(texts))};\n`);
}
