// The wiring behind the operator's buttons (Programmers Reference, chapters 4 and 5).
import { FLAG, listOf, oneOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import type { Card } from '../../../media/cards/card.ts';
import { POSITION_BITS } from '../processor/addresses.ts';
import { TEST_SWITCHES } from '../processor/federal/processor.ts';
import { MASKS } from '../processor/masks.ts';
import type { System } from '../system.ts';

export const ALTERATION_SWITCHES = [1, 2, 3, 4];

export class Panel {
  readonly state = stateOf({
    areMotorsOn: FLAG,
    /** CLEAR lights the FEED lamp even when a card is waiting. */
    isFeedWanted: FLAG,
    mask: oneOf(...MASKS),
    /** Switches that were put off for a Federal load, to be put on again after it. */
    switchesPutOff: listOf(oneOf(...ALTERATION_SWITCHES), ALTERATION_SWITCHES.length),
  });

  constructor(
    private readonly system: System,
    private readonly isBootCard: (card: Card) => boolean,
  ) {
    this.wireButtons();
    this.wireSwitches();
  }

  get hasPower(): boolean {
    return this.system.controls.valueOf('power') === 1;
  }

  get hasProgramInReader(): boolean {
    const [card] = this.system.reader.reader.contents(0, 1).cards;
    return card !== undefined && this.isBootCard(card);
  }

  run(): void {
    const { system, state } = this;
    if (system.federal?.mode !== 'load') state.switchesPutOff = [];
    state.isFeedWanted = false;
    system.start();
  }

  stop(): void {
    if (this.system.processor.state.isRunning) this.system.processor.stop('operator');
  }

  private clear(): void {
    this.system.clear();
    this.state.isFeedWanted = true;
  }

  private wireButtons(): void {
    const { state } = this;
    const { controls, reader, auxiliary } = this.system;
    const button = (name: string, label: string, act: () => unknown): void =>
      controls.add(name, { label, kind: 'button', act: () => this.hasPower && act() });
    const feed = (): void => {
      state.isFeedWanted = false;
      reader.feed();
    };
    button('start', 'START', () => (state.areMotorsOn = true));
    button('clear', 'CLEAR', () => this.clear());
    button('feed', 'FEED', () => state.areMotorsOn && feed());
    button('run', 'RUN', () => state.areMotorsOn && this.run());
    button('stop', 'STOP', () => this.stop());
    if (auxiliary) button('auxiliary-feed', 'auxiliary reader FEED', () => auxiliary.feed());
    for (const mask of MASKS) {
      const act = (): void => void (state.mask = mask);
      controls.add(`mask${mask}`, { label: `MASK ${mask}`, kind: 'button', act, isPassive: true });
    }
  }

  private wireSwitches(): void {
    const { state } = this;
    const { controls, federal, processor } = this.system;
    const switchPower = (): void => {
      this.clear();
      state.areMotorsOn = false;
    };
    controls.add('power', { label: 'POWER', kind: 'switch', act: switchPower }, 1);
    for (const number of ALTERATION_SWITCHES) {
      const act = (position: number): void => {
        const isForLoad = number > 1 && processor.isSwitchOn(1) && this.hasProgramInReader;
        if (position === 0 && isForLoad)
          state.switchesPutOff = [...new Set([...state.switchesPutOff, number])];
      };
      controls.add(`alt${number}`, { label: `ALT ${number}`, kind: 'switch', act });
    }
    if (federal) {
      controls.add(
        TEST_SWITCHES,
        { label: 'test switches', kind: 'field', bits: 5 },
        POSITION_BITS,
      );
    }
  }
}
