// The cards that give a run its files, which a program may also ask for through CSF$.
import { InputError } from '../../../../basics/errors.ts';
import { emptyFile, type Owner } from '../filing/file.ts';
import { fileNameOf } from '../filing/names.ts';
import { type Commands, Refusal, type RunContext } from './context.ts';
import { type ControlCard, fieldsOf } from './control-card.ts';

/** The scratch words, which every program has. */
export const SCRATCH = 'DISK';
/** T, or a Uniservo such as 8C, 16N or U9V. */
const TAPE_TYPE = /^(T|U|\d)/;

function isUnit({ monitor }: RunContext, name: string): boolean {
  return name === SCRATCH || monitor.tapeUnits.includes(name);
}

function fileIn(card: ControlCard, index = 0): string {
  const field = fieldsOf(card)[index];
  if (!field) throw new Refusal(`@${card.command} names no file`);
  return fileNameOf(field);
}

/** A program leaves out the qualifier. */
function give({ files }: RunContext, name: string, file: string): void {
  files.use(name, file);
  files.use(name.replace(/^.*\*/, ''), file);
}

function create({ files }: RunContext, name: string, owner: Owner): void {
  if (files.store.find(owner, name))
    throw new Refusal(`file ${name} is there already, and stays as it is`);
  files.store.put(emptyFile(name, owner));
}

function assignTape(run: RunContext, name: string): void {
  const taken = Object.values(run.files.state.names);
  const unit = run.monitor.tapeUnits.find((each) => !taken.includes(each));
  if (!unit) throw new Refusal(`no tape unit is free for ${name}`);
  give(run, name, unit);
  run.monitor.tell(`${run.state.runId}: ${name} IS ON ${unit}`);
}

function assign(run: RunContext, card: ControlCard): void {
  const { files } = run;
  const { options } = card;
  const name = files.resolved(fileIn(card));
  if (isUnit(run, name)) return files.use(name, name);
  if (TAPE_TYPE.test(fieldsOf(card)[1] ?? '')) return assignTape(run, name);
  if (options.includes('A') && !files.find(name)) throw new Refusal(`there is no file ${name}`);
  give(run, name, name);
  if (/[CU]/.test(options)) create(run, name, 'catalogue');
  else if (options.includes('T') || !files.find(name)) create(run, name, files.owner);
}

function free(run: RunContext, card: ControlCard): void {
  const { files } = run;
  const given = fileIn(card);
  const name = files.resolved(given);
  const isKnown = files.find(name) !== undefined || isUnit(run, name);
  if (card.options.includes('A')) return files.forget((each) => each === given);
  files.forget((_, file) => file === name);
  files.store.remove((file) => file.owner === files.owner && file.name === name);
  if (!isKnown) throw new Refusal(`there is no file ${name}`);
}

export const ASSIGNMENT_CARDS: Commands = {
  ASG: { obey: assign },
  CAT: { obey: (run, card) => create(run, fileIn(card), 'catalogue') },
  FREE: { obey: free },
  USE: { obey: ({ files }, card) => files.use(fileIn(card), files.resolved(fileIn(card, 1))) },
  ADD: {
    obey({ files, input }, card) {
      const [field] = fieldsOf(card);
      if (!field) throw new InputError('@ADD names no element or file');
      input.add(files.text(files.nameIn(field)), card.options.includes('D'));
    },
  },
  LOG: { obey: () => {} },
};
