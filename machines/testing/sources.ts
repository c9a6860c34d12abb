// A model's languages, for tests that have only cards.
import { translate } from '../core/sources.ts';

export const assembleOn = (model, cards) => translate(model, [{ name: '', cards }]);
