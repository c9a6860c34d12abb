/** What Electron's preload gives the page, as `window.univacHost`. A browser has none of it. */
export interface Desktop {
  send(message: Uint8Array): void;
  listen(receive: (message: Uint8Array) => void): void;
  /** Fills the screen and keeps it awake, or puts both back. */
  setExhibiting(isOn: boolean): void;
  /** Prints the page in landscape. Gives the reason if that failed. */
  print(): Promise<string | undefined>;
}
