import { HAS_SHARED, NO_SHARED } from '../machines/testing/shared.ts';
import { HAS_ELECTRON, NO_ELECTRON } from './workstation.ts';

/** The list reporter shows that a test was skipped, but not why. */
export default function explainSkips() {
  if (!HAS_ELECTRON) console.log(`The electron project is skipped: ${NO_ELECTRON}.`);
  if (!HAS_SHARED) console.log(`Tests of the original decks are skipped: ${NO_SHARED}.`);
}
