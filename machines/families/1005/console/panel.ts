// The wiring behind the operator's buttons (Programmers Reference, chapters 4 and 5).
import { OperatorPanel } from '../../../core/operator-panel.ts';
import { FLAG, listOf, oneOf } from '../../../basics/shape.ts';
import { stateOf } from '../../../core/state.ts';
import { POSITION_BITS } from '../processor/addresses.ts';
import { TEST_SWITCHES } from '../processor/federal/processor.ts';
import { maskLamps, MASKS } from '../processor/masks.ts';
import type { System } from '../system.ts';

export const ALTERATION_SWITCHES = [1, 2, 3, 4];

export class Panel extends OperatorPanel<System> {
  readonly state = stateOf({
    areMotorsOn: FLAG,
    /** CLEAR lights the FEED lamp even when a card is waiting. */
    isFeedWanted: FLAG,
    mask: oneOf(...MASKS),
    /** Switches that were put off for a Federal load, to be put on again after it. */
    switchesPutOff: listOf(oneOf(...ALTERATION_SWITCHES), ALTERATION_SWITCHES.length),
  });
  override readonly parts = { panel: this.state };

  constructor(system: System) {
    super(system);
    this.wireButtons();
    this.wireSwitches();
  }

  override get hasPower(): boolean {
    return this.isOn('power');
  }

  get hasProgramInReader(): boolean {
    const [card] = this.system.reader.reader.contents(0, 1).cards;
    return card !== undefined && this.system.isBootCard(card);
  }

  run(): void {
    const { system, state } = this;
    if (system.federal?.mode !== 'load') state.switchesPutOff = [];
    state.isFeedWanted = false;
    system.start();
  }

  lamps(): Record<string, number> {
    const { mask, areMotorsOn, isFeedWanted } = this.state;
    const { punch } = this.system.punch;
    const display = Object.entries(maskLamps(this.system, isFeedWanted)[mask]);
    const chosen = { [`mask${mask}`]: 1 };
    if (!this.hasPower) return chosen;
    return {
      ...chosen,
      ...Object.fromEntries(
        display.map(([lamp, level]) => [`display.${lamp}`, Number(level ?? 0)]),
      ),
      power: 1,
      start: Number(areMotorsOn),
      run: Number(this.system.isRunning),
      'punch-ready': Number(punch.cardsToFeed > 0),
      'punch-hopper': Number(punch.cardsToFeed === 0),
    };
  }

  private clear(): void {
    this.system.clear();
    this.state.isFeedWanted = true;
  }

  private wireButtons(): void {
    const { state } = this;
    const { reader, auxiliary } = this.system;
    const feed = (): void => {
      state.isFeedWanted = false;
      reader.feed();
    };
    this.button('start', 'START', () => (state.areMotorsOn = true));
    this.button('clear', 'CLEAR', () => this.clear());
    this.button('feed', 'FEED', () => state.areMotorsOn && feed());
    this.button('run', 'RUN', () => state.areMotorsOn && this.run());
    this.button('stop', 'STOP', () => this.system.stop());
    if (auxiliary) this.button('auxiliary-feed', 'auxiliary reader FEED', () => auxiliary.feed());
    for (const mask of MASKS) {
      const act = (): void => void (state.mask = mask);
      this.add(`mask${mask}`, { label: `MASK ${mask}`, kind: 'button', act, isPassive: true });
    }
  }

  private wireSwitches(): void {
    const { state } = this;
    const { federal, processor } = this.system;
    const switchPower = (): void => {
      this.clear();
      state.areMotorsOn = false;
    };
    this.toggle('power', 'POWER', switchPower, true);
    for (const number of ALTERATION_SWITCHES) {
      const act = (isOn: boolean): void => {
        const isForLoad = number > 1 && processor.isSwitchOn(1) && this.hasProgramInReader;
        if (!isOn && isForLoad)
          state.switchesPutOff = [...new Set([...state.switchesPutOff, number])];
      };
      this.toggle(`alt${number}`, `ALT ${number}`, act);
    }
    if (federal)
      this.add(TEST_SWITCHES, { label: 'test switches', kind: 'field', bits: 5 }, POSITION_BITS);
  }
}
