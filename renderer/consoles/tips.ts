import { COMMON_TIPS, tipIn, type Tips } from '../controls/tips.ts';
import { TIPS_1005, TIPS_1005_FEDERAL } from './1005/tips.ts';
import { TIPS_1100 } from './1100/tips.ts';
import { TIPS_1103A } from './1103a/tips.ts';
import { TIPS_30_BIT } from './30-bit/tips.ts';
import { TIPS_9200 } from './9200/tips.ts';
import { TIPS_CSP } from './csp/tips.ts';
import { TIPS_SOLID_STATE } from './solid-state/tips.ts';
import { TIPS_UYK20 } from './uyk20/tips.ts';

/** By family, and by model where one differs from its family. */
const TIPS: Readonly<Record<string, Tips>> = {
  '1005': TIPS_1005,
  '1005-federal': TIPS_1005_FEDERAL,
  '1100': TIPS_1100,
  '1103a': TIPS_1103A,
  '30-bit': TIPS_30_BIT,
  '9200': TIPS_9200,
  csp: TIPS_CSP,
  'solid-state': TIPS_SOLID_STATE,
  uyk20: TIPS_UYK20,
};

/** What a control of this model does, in a sentence or two. */
export function tipFor(model: { id: string; family: string }, control: string): string | undefined {
  return [TIPS[model.id], TIPS[model.family], COMMON_TIPS]
    .map((tips = {}) => tipIn(tips, control))
    .find(Boolean);
}
