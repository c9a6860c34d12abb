import type { Desktop } from '../../machines/protocol/desktop.ts';

/** Undefined in a browser. */
export const desktop = (window as { univacHost?: Desktop }).univacHost;
