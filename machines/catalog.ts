import { MODEL_1005_COMMERCIAL, MODEL_1005_FEDERAL } from './families/1005/models.ts';
import { MODEL_1103A } from './families/1103a/models.ts';
import { MODEL_9200, MODEL_9300 } from './families/9200/models.ts';
import { MODELS_SOLID_STATE } from './families/solid-state/models.ts';
import { MODELS_30_BIT } from './families/30-bit/models.ts';
import { MODELS_1100 } from './families/1100/models.ts';
import { MODELS_CSP } from './families/csp/models.ts';
import { MODELS_UYK20 } from './families/uyk20/models.ts';
import { choose } from './basics/errors.ts';
import type { Model } from './core/model.ts';

export const MODELS: readonly Model[] = [
  MODEL_9200,
  MODEL_9300,
  MODEL_1005_COMMERCIAL,
  MODEL_1005_FEDERAL,
  MODEL_1103A,
  ...MODELS_SOLID_STATE,
  ...MODELS_30_BIT,
  ...MODELS_1100,
  ...MODELS_CSP,
  ...MODELS_UYK20,
];

/** The room that a new workspace opens in. */
export const FIRST_MODEL = MODEL_9300;

export function findModel(id: string): Model {
  return choose(Object.fromEntries(MODELS.map((model) => [model.id, model])), id, 'machine');
}
