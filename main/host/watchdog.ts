// Notices a worker that has stopped answering. It counts its own ticks, not the wall clock, so
// neither a sleeping computer nor a busy host is taken for a hung machine.
const TICK_MS = 500;

export interface Watched {
  /** How long the worker may stay silent over what it has been asked; nothing if it owes no answer. */
  patience(): number | undefined;
  /** Asks it something. */
  prod(): void;
  giveUp(): void;
}

export class Watchdog {
  private silentMs = 0;
  private readonly timer: NodeJS.Timeout;

  constructor(private readonly watched: Watched) {
    this.timer = setInterval(() => this.tick(), TICK_MS).unref();
  }

  heard(): void {
    this.silentMs = 0;
  }

  stop(): void {
    clearInterval(this.timer);
  }

  private tick(): void {
    const patience = this.watched.patience();
    this.silentMs += TICK_MS;
    if (patience === undefined && this.silentMs >= 4 * TICK_MS) this.watched.prod();
    if (patience === undefined || this.silentMs < patience) return;
    this.heard();
    this.watched.giveUp();
  }
}
