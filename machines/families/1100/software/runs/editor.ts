// @ED, a line editor. In input mode each line goes into the text; in edit mode each is a command.
// An empty line changes the mode.
import { InputError } from '../../../../basics/errors.ts';
import { COUNT, FLAG, listOf, record } from '../../../../basics/shape.ts';
import { counted } from '../../../../basics/words.ts';
import { insist, stateOf } from '../../../../core/state.ts';
import { NO_CHARACTER } from '../../../../media/cards/codes.ts';
import { cardOfText } from '../../processor/fieldata.ts';
import { NAME } from '../filing/file.ts';
import { spelt } from '../filing/names.ts';
import { Refusal, type RunContext } from './context.ts';
import { CARD_TEXT, type ControlCard, fieldsOf, lineOf } from './control-card.ts';
import { noteNewFile } from './processors.ts';

const MOST_LINES = 20_000;
const COLUMNS = 80;
/** A command may be cut short, and is then the first of these that it begins. */
const VERBS = [
  'PRINT',
  'LOCATE',
  'CHANGE',
  'INSERT',
  'DELETE',
  'TOP',
  'NEXT',
  'RETYPE',
  'EXIT',
  'LAST',
  'OMIT',
  'HELP',
] as const;
const HELP = [
  '12  TOP  LAST  NEXT 5      GO TO A LINE',
  'PRINT 5  PRINT 3,9         PRINT LINES; PRINT ! FOR ALL',
  'DELETE 5  DELETE 3,9       DELETE LINES',
  'LOCATE TEXT                FIND THE NEXT LINE WITH IT',
  'CHANGE /OLD/NEW/           ADD ALL FOR EVERYWHERE',
  'INSERT TEXT  RETYPE TEXT   AFTER THIS LINE; IN ITS PLACE',
  'EXIT  OMIT                 LEAVE, SAVING OR NOT',
  'AN EMPTY LINE BEGINS INPUT, AND ANOTHER ENDS IT.',
];

export class Editor {
  readonly state = stateOf(
    {
      /** Where the text is to go. Null while the editor is not in use. */
      home: record({ file: NAME, element: NAME }).orNull(),
      lines: listOf(CARD_TEXT, MOST_LINES),
      /** The number of the line in hand, or 0 above the first. */
      at: COUNT,
      isInput: FLAG,
    },
    ({ at, lines }) => insist(at <= lines.length, 'it is beyond its last line'),
  );

  constructor(private readonly run: RunContext) {}

  get isOpen(): boolean {
    return this.state.home !== null;
  }

  get prompt(): string {
    const { at, isInput } = this.state;
    return `${isInput ? `${at + 1}I` : at}:>`.padStart(7);
  }

  /** The fields name the text, and where else to put the result. */
  open(card: ControlCard): void {
    const { run } = this;
    const [name, home = name] = fieldsOf(card)
      .filter(Boolean)
      .map((field) => run.files.nameIn(field));
    if (!name || !home) throw new InputError('@ED needs a name, as in @ED PROG');
    const cards = card.options.includes('I') ? [] : (run.files.findText(name) ?? []);
    if (cards.length > MOST_LINES) throw new InputError(`@ED takes at most ${MOST_LINES} lines`);
    if (cards.some((card) => lineOf(card).includes(NO_CHARACTER)))
      throw new InputError(`${spelt(name)} has holes that are no text, which @ED would lose`);
    noteNewFile(run, home);
    Object.assign(this.state, { home, lines: cards.map(lineOf), at: 0 });
    if (cards.length > 0) run.say(`${spelt(name)} has ${counted(cards.length, 'line')}`);
    this.setMode(cards.length === 0);
  }

  /** Refuses a mistake, changing nothing. */
  take(line: string): void {
    if (line === '') return this.setMode(!this.state.isInput);
    if (this.state.isInput) return this.replace(this.state.at, 0, [line]);
    const [, word = '', rest = ''] = /^ *([A-Z]*) ?(.*)/.exec(line)!;
    if (word === '' && /^\d+$/.test(rest)) return this.goTo(Number(rest));
    const verb = word ? VERBS.find((each) => each.startsWith(word)) : undefined;
    if (!verb) throw new Refusal(`${word || line} is no command of the editor; HELP lists them`);
    this.verbs[verb](rest);
  }

  /** If there is no room for the text, the editor stays open with it. */
  save(): void {
    const { run, state } = this;
    if (!state.home) return;
    run.files.putText(state.home, state.lines.map(cardOfText));
    run.say(`END ED. ${spelt(state.home)} has ${counted(state.lines.length, 'line')}.`);
    this.close();
  }

  close(): void {
    Object.assign(this.state, { home: null, lines: [], at: 0 });
  }

  private readonly verbs: Readonly<Record<(typeof VERBS)[number], (rest: string) => void>> = {
    PRINT: (rest) => {
      const [first, last] = this.range(rest);
      for (let number = first; number <= last; number++) this.goTo(number);
    },
    LOCATE: (text) => {
      const { lines, at } = this.state;
      const index = lines.findIndex((line, each) => each >= at && line.includes(text));
      if (index < 0) throw new Refusal(`no line after ${at} has ${text}`);
      this.goTo(index + 1);
    },
    CHANGE: (rest) => this.change(rest.trim()),
    INSERT: (text) => this.replace(this.state.at, 0, [text]),
    RETYPE: (text) => this.replace(this.range('')[0] - 1, 1, [text]),
    DELETE: (rest) => {
      if (this.state.at === 0 && !/[,!]/.test(rest)) throw new Refusal('go to a line first');
      const [first, last] = this.range(rest);
      this.replace(first - 1, last - first + 1, []);
    },
    TOP: () => this.goTo(0),
    LAST: () => this.goTo(this.state.lines.length),
    NEXT: (rest) => {
      if (!/^ *-?\d*$/.test(rest) || rest.trim() === '-') throw new Refusal('NEXT takes a number');
      this.goTo(Math.max(0, this.state.at + Number(rest || 1)));
    },
    EXIT: () => this.save(),
    OMIT: () => {
      this.close();
      this.run.say('END ED. Nothing has been changed.');
    },
    HELP: () => HELP.forEach((line) => this.run.say(line)),
  };

  private setMode(isInput: boolean): void {
    this.state.isInput = isInput;
    this.run.say(
      isInput
        ? 'input. Type the lines, and then an empty one.'
        : 'edit. EXIT saves the text, and HELP lists the commands.',
    );
  }

  private goTo(number: number): void {
    const { state } = this;
    if (number > state.lines.length) throw new Refusal(`the last line is ${state.lines.length}`);
    state.at = number;
    if (number > 0)
      this.run.pages.print(`${String(number).padStart(5)}: ${state.lines[number - 1]}`);
  }

  /** A count from the line in hand, two line numbers, or ! for all. */
  private range(text: string): [first: number, last: number] {
    const { lines, at } = this.state;
    const [whole, one, other] = /^ *(?:!|(\d+)?(?: *, *(\d+))?)$/.exec(text) ?? [];
    if (whole === undefined) throw new Refusal('give a count, two line numbers as in 3,9, or !');
    const first = whole.includes('!') ? 1 : Math.max(1, other ? Number(one ?? at) : at);
    const asked = other ? Number(other) : first + Number(one ?? 1) - 1;
    const last = whole.includes('!') ? lines.length : Math.min(lines.length, asked);
    if (last < first) throw new Refusal('there is no such line');
    return [first, last];
  }

  private replace(before: number, count: number, added: readonly string[]): void {
    const { state } = this;
    if (state.lines.length - count + added.length > MOST_LINES)
      throw new InputError(`@ED takes at most ${MOST_LINES} lines`);
    state.lines = state.lines.toSpliced(before, count, ...added);
    state.at = before + added.length;
  }

  /** Any sign may stand for the slashes. */
  private change(text: string): void {
    const { state } = this;
    const [old, fresh, scope = '', excess] = text.slice(1).split(text[0] ?? '/');
    const isEverywhere = scope.trim() === 'ALL';
    if (!old || fresh === undefined || excess !== undefined || !(isEverywhere || scope === ''))
      throw new Refusal('write CHANGE /OLD/NEW/, and add ALL to change it everywhere');
    const [first, last] = this.range(isEverywhere ? '!' : '');
    const hits = state.lines.flatMap((line, index) =>
      index >= first - 1 && index < last && line.includes(old) ? [index] : [],
    );
    if (hits.length === 0)
      throw new Refusal(`${old} is not in ${isEverywhere ? 'the text' : 'this line'}`);
    const lines = [...state.lines];
    for (const index of hits) {
      lines[index] = lines[index]![isEverywhere ? 'replaceAll' : 'replace'](old, () => fresh);
      if (lines[index].length > COLUMNS)
        throw new Refusal(`line ${index + 1} would have over ${COLUMNS} columns`);
    }
    state.lines = lines;
    for (const index of hits) this.goTo(index + 1);
  }
}
