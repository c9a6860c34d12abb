// Everything that passes between the room and the host. main/host/schemas.ts checks the requests.
import type { Side } from '../core/unit.ts';
import type { FormatChoice } from '../media/cards/card-file.ts';
import type { Card } from '../media/cards/card.ts';
import type { NamedFile } from '../media/file-tree.ts';
import type { Medium, MediumKind } from '../media/medium.ts';
import type { Written } from '../media/problems.ts';
import type { Plaque } from '../timeline.ts';
import type { Frame, Speed } from './frame.ts';
import type { PicturePush, PictureRequests } from './pictures.ts';
import type { Help, Inspection, LatencyRow, Profile, SourceCheck, TraceRow } from './workbench.ts';

export interface UnitPlace {
  readonly machine: string;
  readonly unit: string;
  readonly side: Side;
}

/** Where a medium lies. */
export type Place = UnitPlace | { readonly shelf: string };

/** Where one can be put. */
export type Destination = { readonly machine: string; readonly unit: string } | 'shelf';

/** What is kept on the shelf but cannot be put on a unit. */
export type DocumentKind = 'source' | 'snapshot';

export interface ShelfItem {
  readonly id: string;
  readonly name: string;
  readonly kind: MediumKind | DocumentKind;
  /** A source's lines, or a snapshot's bytes. */
  readonly length: number;
  /** The model that a source or snapshot is for. */
  readonly model?: string | undefined;
  /** The job that left it behind. Without one it is the user's own. */
  readonly job?: string | undefined;
}

export interface LibraryEntry {
  readonly id: string;
  readonly title: string;
  readonly about: string;
  /** A utility is for the user's own files, and is not shown in the exhibit. */
  readonly isUtility: boolean;
  /** What the user's data should hold, if it takes any. */
  readonly data: string | null;
}

export interface LibraryFile {
  readonly name: string;
  readonly text: string;
}

export interface ModelSummary {
  readonly id: string;
  readonly name: string;
  readonly family: string;
  readonly plaque: Plaque;
  readonly bootUnit: string;
  readonly cardCode: string | undefined;
  readonly trailingBlanks: number;
  readonly library: readonly LibraryEntry[];
}

export interface Preferences {
  readonly machine: string;
  readonly isMuted: boolean;
}

/** What became of one dropped file. */
export interface FileReceipt {
  readonly name: string;
  /** Absent if the file was refused; the reason is then among the problems. */
  readonly found?: {
    readonly kind: MediumKind;
    readonly length: number;
    readonly format: string;
    readonly description: string;
    readonly code?: string | undefined;
    readonly firstCard?: Card | undefined;
    readonly destination: string;
    /** The names of the original decks that it is, or holds. */
    readonly originals: readonly string[];
  };
  readonly problems: readonly string[];
}

/** A way to make a running job of the files. */
export interface Offer {
  readonly id: string;
  readonly title: string;
  /** The original decks that it needs and the user does not have. */
  readonly missing: readonly string[];
  /** The menu that it stands in, if it has no button of its own. */
  readonly menu?: string;
  /** It would only fail, with the receipt's `mistakes`. */
  readonly isInVain?: boolean;
}

/** The errors in a dropped source. */
export interface Mistakes {
  readonly name: string;
  readonly count: number;
  readonly first: readonly { line: number; column: number; message: string; text: string }[];
  /** The source on the shelf, where the editor can open it. */
  readonly shelf: string | undefined;
}

export interface Receipt {
  readonly files: readonly FileReceipt[];
  readonly offers: readonly Offer[];
  readonly mistakes?: Mistakes | undefined;
}

export interface Excerpt {
  readonly name: string;
  /** Of the whole medium. */
  readonly length: number;
  readonly medium: Medium;
}

export type RecordSummary = { readonly length: number; readonly preview: string } | 'mark';

export interface Notice {
  readonly severity: 'note' | 'error';
  readonly text: string;
}

/** Each request: what is sent, and what comes back. */
export interface RoomRequests {
  hello: [object, { models: ModelSummary[]; preferences: Preferences }];
  /** Shows a machine, starting it if need be. Its frames follow. */
  watch: [{ machine: string }, void];
  /** Shows a library program on a machine that is not kept, until the next `exhibit` or `watch`. */
  exhibit: [{ machine: string; job: string }, void];
  /** Asks for the next frame. */
  frameShown: [object, void];
  mute: [{ isMuted: boolean }, void];
  operate: [{ machine: string; control: string; value: number }, void];
  type: [{ machine: string; text: string; unit?: string | undefined }, void];
  setSpeed: [{ machine: string; speed: Speed }, void];
  startLibraryJob: [{ machine: string; job: string }, void];
  runWithData: [{ machine: string; job: string; files: NamedFile[] }, void];
  librarySource: [{ machine: string; job: string }, LibraryFile[]];
  demonstrate: [{ machine: string; isOn: boolean }, void];
  addBlanks: [{ machine: string; unit: string; count: number }, void];
  fitLoop: [{ machine: string; unit: string; loop: string }, void];
  /** With no destination, each file goes where its kind belongs. */
  drop: [{ machine: string; to?: Destination | undefined; files: NamedFile[] }, Receipt];
  /** Reads one file of the last drop again, in another format. */
  reread: [{ index: number; choice: FormatChoice }, Receipt];
  runDropped: [{ offer: string }, void];
  /** From a unit it is a move; from the shelf, a copy. */
  carry: [{ from: Place; to: Destination }, void];
  read: [{ place: Place; from: number; to: number }, Excerpt];
  readRecords: [{ place: Place; from: number; to: number }, RecordSummary[]];
  export: [{ place: Place; name: string; choice: FormatChoice }, Written];
  newDeck: [{ name: string; copyOf?: Place | undefined }, { shelf: string }];
  spliceDeck: [{ shelf: string; start: number; remove: number; insert: Card[] }, void];
  rename: [{ shelf: string; name: string }, void];
  discard: [{ shelf: string }, void];
  /** These can be undone, one by one, until the workstation closes. Each gives the size of the next undoing. */
  discardMany: [{ items: string[] }, number];
  undoDiscard: [object, number];
}

export interface WorkbenchRequests {
  help: [{ machine: string }, Help];
  /** One line of the operator language. Gives what it prints. */
  command: [{ machine: string; line: string }, string[]];
  /** Without an address, the code is that around the next instruction. */
  inspect: [{ machine: string; codeAt: string | null; storageAt: string | null }, Inspection];
  trace: [{ machine: string; rows: number }, TraceRow[]];
  profile: [{ machine: string; rows: number }, Profile];
  latencies: [{ machine: string }, LatencyRow[]];
  programSource: [{ machine: string }, { name: string; text: string }];
  slowDown: [{ machine: string; times: number }, void];
  checkSource: [{ machine: string; text: string; name?: string }, SourceCheck];
  /** What a source is called as a file: with an extension of its language. */
  sourceFileName: [{ machine: string; name: string; text: string }, string];
  /** The listing of a source, or its object deck or tape, as a file. */
  translateSource: [
    { machine: string; name: string; text: string; part: 'listing' | 'object' },
    NamedFile,
  ];
  /** `data` is a deck on the shelf, to go behind the program. */
  runSource: [
    {
      machine: string;
      name: string;
      text: string;
      data: string | null;
      breakpoints: string[];
      isAtTerminal?: boolean;
    },
    void,
  ];
  readSource: [{ shelf: string }, string];
  /** A `shelf` that is not there becomes the id of a new item; null leaves that to the host. Gives the item. */
  saveSource: [{ machine: string; shelf: string | null; name: string; text: string }, string];
  takeSnapshot: [{ machine: string; name: string }, string];
  openSnapshot: [{ shelf: string }, void];
  exportDocument: [{ shelf: string }, Uint8Array];
  startRecording: [{ machine: string }, void];
  finishRecording: [{ machine: string }, NamedFile];
}

export interface Requests extends RoomRequests, WorkbenchRequests, PictureRequests {}

export type Handlers<Some extends Partial<Requests>> = {
  readonly [Name in keyof Some & RequestName]: (
    request: RequestOf<Name>,
  ) => ReplyTo<Name> | Promise<ReplyTo<Name>>;
};

export type RequestName = keyof Requests;
export type RequestOf<Name extends RequestName> = Requests[Name][0];
export type ReplyTo<Name extends RequestName> = Requests[Name][1];

/** What a native menu can ask the room to do. */
export type MenuCommand =
  | 'library'
  | 'shelf'
  | 'listing'
  | 'save-listing'
  | 'print-listing'
  | 'keypunch'
  | 'about'
  | 'workbench'
  | 'hall'
  | 'exhibit'
  | 'mute'
  | `speed:${Speed}`
  | `machine:${string}`;

export type Push =
  | PicturePush
  | { readonly push: 'frame'; readonly frame: Frame }
  | { readonly push: 'shelf'; readonly items: readonly ShelfItem[] }
  | { readonly push: 'running'; readonly machines: readonly string[] }
  | { readonly push: 'notice'; readonly notice: Notice }
  /** Why the workspace is not being saved; null when it is. */
  | { readonly push: 'saving'; readonly trouble: string | null }
  | { readonly push: 'opened'; readonly receipt: Receipt }
  | { readonly push: 'menu'; readonly command: MenuCommand };

export type Reply = { readonly id: number; readonly result?: unknown; readonly error?: string };
