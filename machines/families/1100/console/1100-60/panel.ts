// The four keys and the lamps of the 1100/60's console.
import { OperatorPanel } from '../../../../core/operator-panel.ts';
import type { System1100Sixty } from '../../system-1100-60.ts';

export class Panel extends OperatorPanel<System1100Sixty> {
  constructor(system: System1100Sixty) {
    super(system);
    this.button('load', 'LOAD', () => system.load());
    this.button('start', 'START', () => system.isRunning || system.start());
    this.button('stop', 'STOP', () => system.stop());
    this.button('abort', 'ABORT', () => system.supervisor.abort());
  }

  lamps(): Record<string, number> {
    const { isRunning, batch, supervisor } = this.system;
    const processors = batch.activities.seats.map(
      (_, number) =>
        [`cp${number}`, Number(isRunning && supervisor.seatOn(number) !== undefined)] as const,
    );
    return {
      run: Number(isRunning),
      stop: Number(!isRunning),
      error: Number(batch.run.state.failure !== null),
      ...Object.fromEntries(processors),
    };
  }
}
