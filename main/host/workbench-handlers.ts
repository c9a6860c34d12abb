// The host's answers to the workbench: commands, sources and snapshots.
import { findModel } from '../../machines/catalog.ts';
import { InputError } from '../../machines/basics/errors.ts';
import type { Model } from '../../machines/core/model.ts';
import { memoryTree } from '../../machines/media/file-tree.ts';
import {
  type Command,
  isDebugCommand,
  type StationCommand,
} from '../../machines/operator/commands.ts';
import { parseCommand } from '../../machines/operator/parse.ts';
import { assembleToLoad } from '../../machines/operator/sources.ts';
import { CARD_READER, loadCommand } from '../../machines/operator/loading.ts';
import { selectCards } from '../../machines/operator/prepare.ts';
import type { Handlers, RequestOf, WorkbenchRequests } from '../../machines/protocol/messages.ts';
import type { Examiner, Question } from '../../machines/operator/examiner.ts';
import { helpFor } from './help.ts';
import type { Host } from './host.ts';
import { prepareAll } from './jobs.ts';
import type { RoomJob } from '../worker/room-job.ts';
import { trySnapshotFile } from './snapshot-trial.ts';
import { punchSource, sourceFileName, translatedFile } from '../worker/sources.ts';

/** What these handlers need of the window that asked. */
export interface Asker {
  warn(text: string): void;
  show(machine: string): void;
}

function jobOf(
  model: Model,
  title: string,
  commands: readonly Command[],
  warn: Asker['warn'],
): RoomJob {
  const placed = commands.map((command) => ({ place: '', command }));
  return {
    model: model.id,
    title,
    isFromLibrary: false,
    commands: prepareAll(placed, model, { tree: memoryTree([]), folder: '', warn }),
  };
}

/** In the command pane, a file is something on the shelf. */
function fromShelf({ shelf }: Host, model: Model, command: Command, warn: Asker['warn']): Command {
  if (command.verb === 'attach') {
    const medium = shelf.open(shelf.idOf(command.file));
    return loadCommand(
      command.unit,
      command.file,
      selectCards(command.file, medium, command.cards),
    );
  }
  if (command.verb !== 'assemble') return command;
  const sources = command.files.map(({ file, language }) =>
    punchSource(model, file, shelf.openSource(shelf.idOf(file)), warn, language),
  );
  return assembleToLoad(model, sources, warn, command.options);
}

async function obey(
  host: Host,
  { machine, line }: RequestOf<'command'>,
  warn: Asker['warn'],
): Promise<string[]> {
  const [thread, command] = [host.thread(machine), parseCommand(line)];
  if (!command) return [];
  if (isDebugCommand(command) || command.verb === 'go' || command.verb === 'step')
    return thread.call('interject', command);
  if (command.verb === 'machine' && command.id !== thread.model.id)
    throw new InputError(
      `this is the room of the ${thread.model.id}; choose another machine from the menu`,
    );
  const job = jobOf(
    thread.model,
    thread.model.name,
    [fromShelf(host, thread.model, command, warn)],
    warn,
  );
  await (command.verb === 'machine'
    ? thread.call('startJob', job, true)
    : thread.call('perform', job.commands));
  return [];
}

async function runSource(
  host: Host,
  request: RequestOf<'runSource'>,
  warn: Asker['warn'],
): Promise<void> {
  const { machine, name, text, data, breakpoints, isAtTerminal = false } = request;
  const thread = host.thread(machine);
  const { model } = thread;
  const commands: StationCommand[] = [
    { verb: 'machine', id: model.id, options: await thread.call('options') },
    assembleToLoad(model, [punchSource(model, name, text, warn)], warn, { isAtTerminal }),
    ...(data ? [loadCommand(CARD_READER, host.shelf.nameOf(data), host.shelf.open(data))] : []),
    ...(model.trailingBlanks > 0
      ? [{ verb: 'blanks', unit: CARD_READER, count: model.trailingBlanks } as const]
      : []),
    ...breakpoints.map((address) => ({ verb: 'break', address }) as const),
    { verb: 'boot' },
  ];
  // Its object cards can be punched again from the source, so they need not be shelved.
  await thread.call(
    'startJob',
    { ...jobOf(model, name, commands, warn), isRepeatable: true, ownMedia: [] },
    true,
  );
}

/** `tried` is the snapshot's model, if it has passed its trial just now. */
export async function openSnapshot(
  host: Host,
  id: string,
  asker: Asker,
  tried?: string,
): Promise<void> {
  const name = host.shelf.nameOf(id);
  const file = host.shelf.openDocument(id, 'snapshot');
  const model = tried ?? (await trySnapshotFile(name, file));
  await host.thread(model).call('openSnapshot', name, file);
  asker.show(model);
}

export function workbenchHandlers(host: Host, asker: Asker): Handlers<WorkbenchRequests> {
  const { shelf } = host;
  const examine = <Name extends Question>(
    machine: string,
    name: Name,
    ...parameters: Parameters<Examiner[Name]>
  ): Promise<ReturnType<Examiner[Name]>> =>
    host.thread(machine).call('examine', name, parameters) as Promise<ReturnType<Examiner[Name]>>;
  return {
    help: ({ machine }) => helpFor(findModel(machine)),
    command: (request) => obey(host, request, asker.warn),
    inspect: ({ machine, codeAt, storageAt }) => examine(machine, 'inspect', codeAt, storageAt),
    trace: ({ machine, rows }) => examine(machine, 'trace', rows),
    profile: ({ machine, rows }) => examine(machine, 'profile', rows),
    latencies: ({ machine }) => examine(machine, 'latencies'),
    programSource: ({ machine }) => examine(machine, 'source'),
    slowDown: ({ machine, times }) => host.thread(machine).call('slowDown', times),
    checkSource: ({ machine, text, name = '' }) =>
      host.thread(machine).call('checkSource', name, text),
    translateSource: ({ machine, name, text, part }) =>
      translatedFile(findModel(machine), name, text, part),
    sourceFileName: ({ machine, name, text }) => sourceFileName(findModel(machine), name, text),
    runSource: (request) => runSource(host, request, asker.warn),
    readSource: (request) => shelf.openSource(request.shelf),
    saveSource: ({ machine, shelf: id, name, text }) =>
      shelf.putSource(id, name, findModel(machine).id, text),
    takeSnapshot: async ({ machine, name }) => {
      const thread = host.thread(machine);
      return shelf.addSnapshot(name, thread.model.id, await thread.call('snapshotFile'));
    },
    openSnapshot: (request) => openSnapshot(host, request.shelf, asker),
    exportDocument: (request) => shelf.openDocument(request.shelf),
    startRecording: ({ machine }) => host.thread(machine).call('startRecording'),
    finishRecording: ({ machine }) => host.thread(machine).call('finishRecording'),
  };
}
