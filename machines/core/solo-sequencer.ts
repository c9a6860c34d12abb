import type { Breakpoints } from './breakpoints.ts';
import { Sequencer } from './sequencer.ts';

interface SoloProcessor {
  readonly state: { readonly instructionCount: number };
  readonly breakpoints: Breakpoints;
  readonly nextAddress: number;
}

/** For a System whose one processor keeps its own count and heeds its own breakpoints. */
export abstract class SoloSequencer extends Sequencer {
  abstract readonly processor: SoloProcessor;

  get breakpoints(): Breakpoints {
    return this.processor.breakpoints;
  }

  get instructionCount(): number {
    return this.processor.state.instructionCount;
  }

  get nextAddress(): number {
    return this.processor.nextAddress;
  }
}
