import { type BrowserWindow, powerSaveBlocker } from 'electron';

/** The screen during the exhibit: filled, and kept awake. A page cannot fill it without a click. */
export class ExhibitScreen {
  private taken: { readonly blocker: number; readonly wasFullScreen: boolean } | undefined;

  constructor(private readonly window: BrowserWindow) {}

  get isTaken(): boolean {
    return this.taken !== undefined;
  }

  take(): void {
    this.taken ??= {
      blocker: powerSaveBlocker.start('prevent-display-sleep'),
      wasFullScreen: this.window.isFullScreen(),
    };
    this.window.setFullScreen(true);
  }

  release(): void {
    if (!this.taken) return;
    powerSaveBlocker.stop(this.taken.blocker);
    if (!this.window.isDestroyed()) this.window.setFullScreen(this.taken.wasFullScreen);
    this.taken = undefined;
  }
}
