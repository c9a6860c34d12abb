import { ALL_1005, ALL_9200, lackOf } from '../machines/testing/originals.ts';
import { HAS_ELECTRON, NO_ELECTRON } from './workstation.ts';

/** The list reporter shows that a test was skipped, but not why. */
export default function explainSkips() {
  if (!HAS_ELECTRON) console.log(`The electron project is skipped: ${NO_ELECTRON}.`);
  const lack = lackOf(...ALL_9200, ...ALL_1005);
  if (lack) console.log(`Tests of the original decks may be skipped: ${lack}.`);
}
