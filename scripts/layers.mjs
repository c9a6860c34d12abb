// The linter's rule for what may import what. It goes by folder, so a new family needs no new line.
import { posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Each may import those after it. */
const MACHINE_LAYERS = [
  'operator',
  'catalog.ts',
  'families',
  'languages',
  'protocol',
  'timeline.ts',
  'devices',
  'jit',
  'core',
  'media',
  'basics',
];
const MAIN_LAYERS = ['host', 'worker', 'workspace'];
const RENDERER_TAKES = ['protocol', 'core', 'media', 'basics'];
const NOT_PURE = /^(node:|(electron|lit|rxjs)(\/|$))/;
const NOT_IN_A_PAGE = /^(node:|electron$)/;

/**
 * @typedef {string[]} Path A path from the project's root, cut at its slashes.
 * @typedef {(from: Path, to: Path) => string | undefined} Objection
 */

/** @type {Objection} */
function objectionInMachines([, layer = '', family], [top, otherLayer = '', otherFamily]) {
  if (top !== 'machines') return 'machines/ imports nothing from outside itself.';
  const unplaced = [layer, otherLayer].find((name) => !MACHINE_LAYERS.includes(name));
  if (unplaced) return `machines/${unplaced} has no place among the layers in scripts/layers.mjs.`;
  if (MACHINE_LAYERS.indexOf(otherLayer) < MACHINE_LAYERS.indexOf(layer))
    return `machines/${layer} lies below machines/${otherLayer}, and cannot import it.`;
  if (otherLayer !== 'families' || layer === 'catalog.ts') return undefined;
  if (layer === 'families' && family === otherFamily) return undefined;
  return 'Only machines/catalog.ts imports a family.';
}

/** @type {Objection} */
function objectionInMain([, layer = ''], [top, otherLayer = '']) {
  if (top === 'renderer') return 'main/ reaches the renderer only by messages.';
  if (top === 'machines' && otherLayer === 'families')
    return 'main/ knows machines only through the catalog.';
  const otherRank = top === 'main' ? MAIN_LAYERS.indexOf(otherLayer) : -1;
  if (otherRank >= 0 && otherRank < MAIN_LAYERS.indexOf(layer))
    return `main/${layer} lies below main/${otherLayer}, and cannot import it.`;
  return undefined;
}

/** @type {Objection} */
function objectionInRenderer(_from, [top, layer = '']) {
  if (top === 'main') return 'The renderer reaches the host only by messages.';
  if (top === 'machines' && !RENDERER_TAKES.includes(layer))
    return `The renderer does no emulation, and takes only ${RENDERER_TAKES.join(', ')}.`;
  return undefined;
}

/** @type {Record<string, { objection: Objection, barredPackages?: RegExp }>} */
const RULES = {
  machines: { objection: objectionInMachines, barredPackages: NOT_PURE },
  main: { objection: objectionInMain },
  renderer: { objection: objectionInRenderer, barredPackages: NOT_IN_A_PAGE },
};

/**
 * Why the file may not have this import, if it may not.
 * @param {string} file From the project's root, with forward slashes.
 * @param {string} specifier
 */
export function objectionTo(file, specifier) {
  const from = file.split('/');
  const rule = RULES[from[0] ?? ''];
  if (specifier.startsWith('.'))
    return rule?.objection(from, posix.join(posix.dirname(file), specifier).split('/'));
  return rule?.barredPackages?.test(specifier) ? `${from[0]}/ cannot use ${specifier}.` : undefined;
}

/** @param {{ filename: string, report(problem: object): void }} context */
function create(context) {
  const file = relative(ROOT, context.filename).replaceAll(sep, '/');
  /** @param {{ source?: { value?: unknown } }} node */
  const check = ({ source }) => {
    const message = typeof source?.value === 'string' && objectionTo(file, source.value);
    if (message) context.report({ node: source, message });
  };
  return {
    ImportDeclaration: check,
    ImportExpression: check,
    TSImportType: check,
    ExportNamedDeclaration: check,
    ExportAllDeclaration: check,
  };
}

export default { meta: { name: 'univac' }, rules: { layers: { create } } };
