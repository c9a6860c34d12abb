// Operating procedures, worked out from where things stand, so that no step is asked for twice.
import { Adviser, press } from '../../../core/adviser.ts';
import type { PanelStep } from '../../../core/controls.ts';
import { InputError } from '../../../basics/errors.ts';
import { ALTERATION_SWITCHES, type Panel } from './panel.ts';
import type { System } from '../system.ts';

export const CLEAR_STEP = press('clear', 'Press CLEAR to reset the processor.');

export abstract class Procedures extends Adviser<System> {
  constructor(
    system: System,
    protected readonly panel: Panel,
  ) {
    super(system);
  }

  boot(unit: string): PanelStep[] {
    if (unit !== 'reader') throw new InputError(`a program cannot be loaded from "${unit}"`);
    const { federal } = this.system;
    const purpose = federal ? 'to load the program' : 'to read the first card and obey it';
    return [
      ...this.motors(),
      ...this.clearing(),
      ...(federal ? this.loadMode() : []),
      ...this.feeding(!this.isCleared),
      press('run', `Press RUN ${purpose}.`),
    ];
  }

  override start(): PanelStep[] {
    const { processor, federal, inputOutput } = this.system;
    if (processor.state.isRunning) return [];
    if (processor.state.stopCause === 'fault') return [CLEAR_STEP];
    if (federal?.modes.isLoaded) return this.afterLoad();
    const order = inputOutput.blockedOrder;
    const cures = order ? inputOutput.troublesWith(order).flatMap(({ step }) => step ?? []) : [];
    return [...this.motors(), ...cures, press('run', 'Press RUN to go on.')];
  }

  protected get readyUnit(): string | undefined {
    return this.panel.hasProgramInReader ? 'reader' : undefined;
  }

  protected power(): PanelStep[] {
    return this.setting('power', 1, 'Press POWER.');
  }

  private get isCleared(): boolean {
    const { isRunning, stopCause } = this.system.processor.state;
    return !isRunning && stopCause === 'cleared';
  }

  private afterLoad(): PanelStep[] {
    const { federal } = this.system;
    const { switchesPutOff } = this.panel.state;
    const isStillLoading = federal?.mode !== 'test';
    return [
      ...(isStillLoading ? this.turn(1, 0, 'to leave load mode') : []),
      ...switchesPutOff.flatMap((number) => this.turn(number, 1, 'as it was before the load')),
      ...this.motors(),
      ...this.clearing(),
      ...this.feeding(!this.isCleared),
      press('run', 'Press RUN to start the program.'),
    ];
  }

  private loadMode(): PanelStep[] {
    return ALTERATION_SWITCHES.flatMap((number) =>
      this.turn(number, Number(number === 1), 'for load mode'),
    );
  }

  private turn(number: number, value: number, purpose: string): PanelStep[] {
    const caption = `Press ALT ${number} ${value ? 'on' : 'off'}, ${purpose}.`;
    return this.setting(`alt${number}`, value, caption);
  }

  private motors(): PanelStep[] {
    const start = press('start', 'Press START to run the motors.');
    return [...this.power(), ...(this.panel.state.areMotorsOn ? [] : [start])];
  }

  private clearing(): PanelStep[] {
    return this.isCleared ? [] : [CLEAR_STEP];
  }

  private feeding(willBeCleared: boolean): PanelStep[] {
    const { reader, auxiliary } = this.system;
    const isLit = willBeCleared || this.panel.state.isFeedWanted;
    return [
      ...(reader.needsFeed || (isLit && reader.hasCardWaiting) ? [reader.feedStep] : []),
      ...(auxiliary?.needsFeed ? [auxiliary.feedStep] : []),
    ];
  }
}
