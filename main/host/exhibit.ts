// The unattended exhibit. Each program runs on a machine of its own that is then thrown away, so
// the user's machines and shelf are untouched, and a day of it leaves nothing behind.
import type { Model } from '../../machines/core/model.ts';
import type { Frame } from '../../machines/protocol/frame.ts';
import { libraryJob } from './library.ts';
import { MachineThread, type MachineStore } from './machine-thread.ts';

const NOWHERE: MachineStore = {
  fetchMachine: () => undefined,
  hasMachine: () => false,
  setMachineAside: () => {},
};

export class Exhibit {
  private thread: MachineThread | undefined;

  constructor(private readonly showFrame: (frame: Frame) => void) {}

  get isOn(): boolean {
    return this.thread !== undefined;
  }

  async show(model: Model, id: string): Promise<void> {
    const job = libraryJob(model, id);
    this.end();
    const thread = new MachineThread(
      model,
      NOWHERE,
      (event) => event.event === 'frame' && this.showFrame(event.frame),
    );
    this.thread = thread;
    await thread.call('startJob', job, true);
    thread.watch(true);
  }

  end(): void {
    void this.thread?.stop();
    this.thread = undefined;
  }
}
