// Every way of leaving saves the workspace first.
import { app, BrowserWindow, dialog, type Event, powerMonitor } from 'electron';
import type { Host } from '../host/host.ts';

export class Quitting {
  private stage: 'working' | 'saving' | 'closing' | 'closed' = 'working';
  private readonly question = new AbortController();

  /** Must be made after the application is ready, and before its first window. */
  constructor(
    private readonly host: Host,
    private readonly goBack: () => void,
  ) {
    app.on('before-quit', (event) => this.holdUntilSaved(event));
    // Electron's declarations leave out the event that its documentation gives this listener.
    powerMonitor.on('shutdown', (event?: Event) => this.holdUntilSaved(event));
    // Windows sends no `before-quit` when it shuts down. It may end the process as soon as
    // `session-end` returns, so the save is made at the query before that, if there is one.
    app.on('browser-window-created', (_event, window) => {
      window.on('query-session-end', (event) => this.holdUntilSaved(event));
      window.on('session-end', () => void this.leaveUnasked());
    });
    // Electron's own handlers die at a second signal, and Ctrl-C reaches us twice through the
    // launcher. After the other two signals there is nobody to ask.
    process.on('SIGINT', () => app.quit());
    for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => void this.leaveUnasked());
  }

  /** True once the host can no longer take a window. */
  get isFinal(): boolean {
    return this.stage === 'closing' || this.stage === 'closed';
  }

  private holdUntilSaved(event: Event | undefined): void {
    if (this.stage === 'closed') return;
    event?.preventDefault();
    if (this.stage === 'working') void this.saveOrAsk();
  }

  private async saveOrAsk(): Promise<void> {
    this.stage = 'saving';
    const isSaved = await this.host.save().catch(() => false);
    if (isSaved || this.isFinal || (await this.isLossAccepted())) return this.close();
    if (this.isFinal) return;
    this.stage = 'working';
    this.goBack();
  }

  /** The save comes before the slower work of closing, since time may be short. */
  private async leaveUnasked(): Promise<void> {
    if (this.isFinal) return;
    await this.host.save().catch(console.error);
    return this.close();
  }

  private async isLossAccepted(): Promise<boolean> {
    const { response } = await dialog.showMessageBox({
      type: 'warning',
      message: 'The workspace could not be saved.',
      detail: 'Go back and save what matters from the shelf, or free some disk space.',
      buttons: ['Go Back', 'Quit and Lose Changes'],
      defaultId: 0,
      cancelId: 0,
      signal: this.question.signal,
    });
    return response === 1;
  }

  /** Closing the host saves once more, which takes in anything typed meanwhile. */
  private async close(): Promise<void> {
    if (this.isFinal) return;
    this.stage = 'closing';
    this.question.abort();
    for (const window of BrowserWindow.getAllWindows()) window.destroy();
    await this.host.close().catch(console.error);
    this.stage = 'closed';
    app.quit();
  }
}
