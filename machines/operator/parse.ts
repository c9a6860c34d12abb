// The syntax of the operator language. docs/operator-language.md is its reference.
import { at, choose, InputError } from '../basics/errors.ts';
import { checkCardCount } from '../basics/limits.ts';
import { parseLoop } from '../media/paper/loop.ts';
import { plainPunctuation, readLines } from '../media/text.ts';
import { type Command, MOST_ROWS, type Placed } from './commands.ts';

const USUAL_ROWS = 20;

interface Syntax {
  readonly usage: string;
  readonly fewest: number;
  readonly most: number;
  parse(words: string[]): Command;
}

function splitWords(line: string): string[] {
  const words: string[] = [];
  for (const [, quoted, closing, bare] of line.matchAll(/"([^"]*)("?)|(\S+)/g)) {
    if (bare?.startsWith('#')) break;
    if (closing === '') throw new InputError('a closing quotation mark is missing');
    words.push(bare ?? quoted!);
  }
  return words;
}

function parseCount(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InputError(`"${text}" is not a decimal count`);
  return Number(text);
}

export function parseSetting(word: string): [string, string] {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(word) ?? [];
  if (!name || !value) throw new InputError(`"${word}" is not of the form NAME=VALUE`);
  return [name.toLowerCase(), value];
}

function settings(words: string[], allowed?: readonly string[]): Record<string, string> {
  const pairs = words.map(parseSetting);
  const stranger = pairs.find(([name]) => allowed && !allowed.includes(name));
  if (stranger) {
    throw new InputError(`there is no setting "${stranger[0]}" here; use ${allowed!.join(', ')}`);
  }
  return Object.fromEntries(pairs);
}

function parseCardRange(text: string): [number, number] {
  const [, first = '0', last = first] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? [];
  if (Number(first) < 1 || Number(last) < Number(first)) {
    throw new InputError(`cards=${text} is not a range such as 1-12`);
  }
  return [Number(first), Number(last)];
}

function parseAttach([unit, file, ...rest]: string[]): Command {
  const { cards, from, code } = settings(rest, ['cards', 'from', 'code']);
  return {
    verb: 'attach',
    unit: lower(unit),
    file: file!,
    choice: { format: from, code },
    ...(cards && { cards: parseCardRange(cards) }),
  };
}

function isYes(name: string, value = 'no'): boolean {
  return at(name, () => choose({ yes: true, no: false }, value, 'answer'));
}

/** A language serves the files in front of it that have none yet. Other words are files, "=" or not. */
function parseSources(words: string[]): Command {
  const files: { file: string; language: string | undefined }[] = [];
  const given: Record<string, string> = {};
  for (const word of words) {
    const [, name, value] = /^(language|check|terminal)=(\w+)$/i.exec(word) ?? [];
    if (!name) files.push({ file: word, language: undefined });
    else if (lower(name) === 'language') for (const each of files) each.language ??= value;
    else given[lower(name)] = value!;
  }
  if (files.length === 0) throw new InputError('name a source file');
  const options = {
    isChecked: isYes('check', given.check),
    isAtTerminal: isYes('terminal', given.terminal),
  };
  return { verb: 'assemble', files, options };
}

function parseSave([unit, file, ...rest]: string[]): Command {
  const { to, code } = settings(rest, ['to', 'code']);
  return { verb: 'save', unit: lower(unit), file: file!, choice: { format: to, code } };
}

function parseBlanks([unit, text]: string[]): Command {
  const count = parseCount(text!);
  at('that', () => checkCardCount(count));
  return { verb: 'blanks', unit: lower(unit), count };
}

function parseBack([count = '1', address]: string[]): Command {
  if (lower(count) === 'statement' && !address)
    return { verb: 'back', count: 1, isByStatement: true };
  if ((lower(count) === 'store') !== (address !== undefined))
    throw new InputError('the form is: back [N], back statement, or back store ADDRESS');
  return address === undefined
    ? { verb: 'back', count: parseCount(count) }
    : { verb: 'back', count: 0, address };
}

function parseRows(text = String(USUAL_ROWS)): number {
  if (parseCount(text) > MOST_ROWS) throw new InputError(`a report has at most ${MOST_ROWS} rows`);
  return parseCount(text);
}

function lower(word: string | undefined): string {
  return word!.toLowerCase();
}

/** The usage line gives the number of operands: [optional], and ... for any number. */
function syntax(usage: string, parse: Syntax['parse']): Syntax {
  const operands = usage.split(' ').slice(1);
  const fewest = operands.filter((operand) => !operand.startsWith('[')).length;
  return { usage, fewest, most: usage.includes('...') ? Infinity : operands.length, parse };
}

const SYNTAXES: readonly Syntax[] = [
  syntax('machine ID [OPTION=VALUE...]', ([id, ...rest]) => ({
    verb: 'machine',
    id: lower(id),
    options: settings(rest),
  })),
  syntax('attach UNIT FILE [cards=1-12] [from=FORMAT] [code=CODE]', parseAttach),
  syntax('assemble FILE... [language=NAME]', parseSources),
  syntax('compile FILE... [language=NAME] [check=yes] [terminal=yes]', parseSources),
  syntax('blanks UNIT N', parseBlanks),
  syntax('detach UNIT', ([unit]) => ({ verb: 'detach', unit: lower(unit) })),
  syntax('move UNIT UNIT', ([from, to]) => ({ verb: 'move', from: lower(from), to: lower(to) })),
  syntax('save UNIT FILE [to=FORMAT] [code=CODE]', parseSave),
  syntax('loop UNIT LINES,LINE=CODE', ([unit, loop]) => ({
    verb: 'loop',
    unit: lower(unit),
    loop: parseLoop(loop!),
  })),
  syntax('press CONTROL', ([control]) => ({ verb: 'press', control: lower(control) })),
  syntax('set CONTROL VALUE', ([control, value]) => ({
    verb: 'set',
    control: lower(control),
    value: value!,
  })),
  syntax('type [UNIT] "TEXT"', (words) => ({
    verb: 'type',
    text: words.at(-1)!,
    ...(words.length > 1 && { unit: lower(words[0]) }),
  })),
  syntax('boot [UNIT]', ([unit]) => ({ verb: 'boot', ...(unit && { unit: lower(unit) }) })),
  syntax('go [ADDRESS]', ([address]) => ({ verb: 'go', ...(address && { address }) })),
  syntax('step [N]', ([count = '1']) => ({ verb: 'step', count: parseCount(count) })),
  syntax('deposit WHERE VALUE', ([where, value]) => ({
    verb: 'deposit',
    where: where!,
    value: value!,
  })),
  syntax('examine WHERE[-WHERE]', ([where]) => ({ verb: 'examine', where: where! })),
  syntax('break ADDRESS', ([address]) => ({ verb: 'break', address: address! })),
  syntax('watch ADDRESS', ([address]) => ({ verb: 'watch', address: address! })),
  syntax('nobreak [ADDRESS]', ([address]) => ({ verb: 'nobreak', ...(address && { address }) })),
  syntax('pause', () => ({ verb: 'pause' })),
  syntax('next', () => ({ verb: 'next' })),
  syntax('statement', () => ({ verb: 'statement' })),
  syntax('show [VARIABLE]', ([name]) => ({ verb: 'show', ...(name && { name }) })),
  syntax('until ADDRESS', ([address]) => ({ verb: 'until', address: address! })),
  syntax('back [N|statement|store] [ADDRESS]', parseBack),
  syntax('seek N', ([count]) => ({ verb: 'seek', count: parseCount(count!) })),
  syntax('list [ADDRESS] [N]', ([address, rows]) => ({
    verb: 'list',
    count: parseRows(rows),
    ...(address && { address }),
  })),
  syntax('trace [N]', ([rows]) => ({ verb: 'trace', count: parseRows(rows) })),
  syntax('profile [N]', ([rows]) => ({ verb: 'profile', count: parseRows(rows) })),
  syntax('expect halt|output|fault|WHERE [VALUE]', ([what, value]) => {
    if (value === undefined && lower(what) !== 'fault')
      throw new InputError('the form is: expect halt|output|WHERE VALUE');
    return { verb: 'expect', what: lower(what), value: value ?? '' };
  }),
  syntax('echo [TEXT...]', (words) => ({ verb: 'echo', text: words.join(' ') })),
];

export const USAGES: readonly string[] = SYNTAXES.map(({ usage }) => usage);

const SYNTAX_OF_VERB = Object.fromEntries(
  SYNTAXES.map((each) => [each.usage.split(' ')[0]!, each]),
);

/** Gives nothing for a blank line or a comment. */
export function parseCommand(line: string): Command | undefined {
  const [verb, ...words] = splitWords(plainPunctuation(line));
  if (verb === undefined) return undefined;
  const { usage, fewest, most, parse } = choose(SYNTAX_OF_VERB, verb, 'command');
  if (words.length < fewest || words.length > most) throw new InputError(`the form is: ${usage}`);
  return parse(words);
}

/** Checks the whole job before any of it is run. */
export function parseJob(name: string, bytes: Uint8Array): Placed[] {
  const commands = at(name, () => readLines(bytes)).flatMap((line, index) => {
    const place = `${name}:${index + 1}`;
    const command = at(place, () => parseCommand(line));
    return command ? [{ place, command }] : [];
  });
  if (commands[0]?.command.verb !== 'machine') {
    const place = commands[0]?.place ?? name;
    throw new InputError(`${place}: a job begins with a line such as "machine 9300"`);
  }
  return commands;
}
