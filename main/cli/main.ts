#!/usr/bin/env node
// The `univac` command. docs/command-line.md is its reference.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { MODELS } from '../../machines/catalog.ts';
import { SPEEDS, type Speed } from '../../machines/protocol/frame.ts';
import { version } from '../../package.json';
import { setJitSwitch } from '../jit-switch.ts';
import { doJob } from './do.ts';
import {
  EXIT_BAD_INPUT,
  obeyDeferredSignal,
  raiseStatus,
  reportFailure,
  watchStandardStreams,
} from './ending.ts';
import { disassemble, listInstructions } from './language.ts';
import { listLibrary } from './library.ts';
import { convertCards, convertTape, showCards, showTape } from './media.ts';
import { run } from './run.ts';
import { print } from './terminal.ts';
import { runTool, type ToolName, type ToolOptions } from './tools.ts';

const SPEED_ALIASES: Readonly<Record<string, Speed>> = { 1: 'true', '1x': 'true', 10: '10x' };

function count(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function speed(text: string): Speed {
  const found = SPEEDS.find((each) => each === text || each === SPEED_ALIASES[text]);
  if (!found) throw new InvalidArgumentError(`It must be one of ${SPEEDS.join(', ')}.`);
  return found;
}

function repeatable(flags: string, description: string): Option {
  const option = new Option(flags, description).default([], 'none');
  return option.argParser((value, earlier: string[]) => [...earlier, value]);
}

function withPacing(command: Command): Command {
  return command
    .option('--limit <instructions>', 'fail after this many instructions', count)
    .option('--speed <speed>', 'true, 10x or max', speed, 'max')
    .option('--stats', 'report instructions and time on standard error', false);
}

function withCardFormat(command: Command): Command {
  return command
    .option('--from <format>', 'the format of the input, instead of detecting it')
    .option('--code <code>', 'the card code of text');
}

function withLanguage(command: Command): Command {
  return command
    .option('--language <name>', 'the language of the sources, instead of detecting it')
    .option('--no-optimise', 'compile each statement by itself')
    .option('--check', 'compile checks of subscripts into the program')
    .option(
      '--terminal',
      'compile for the keyboard and its display, in place of cards and printer; with no file, log in',
    );
}

function listMachines({ json }: { json?: boolean }): void {
  const machines = MODELS.map(({ id, name, options }) => ({ id, name, options }));
  if (json) return print([JSON.stringify(machines)]);
  const widthOf = (key: 'id' | 'name'): number =>
    Math.max(...machines.map((machine) => machine[key].length)) + 2;
  const describe = ({ id, name, options }: (typeof machines)[number]): string => {
    const choices = Object.entries(options).map(
      ([key, option]) => `${key}=${option.choices.join('|')}`,
    );
    return `${id.padEnd(widthOf('id'))}${name.padEnd(widthOf('name'))}${choices.join(' ')}`.trimEnd();
  };
  print(machines.map(describe));
}

function addMachineCommands(program: Command): void {
  program.command('machines').description('list the models').option('--json').action(listMachines);
  program
    .command('library [machine]')
    .description('list the library programs and utilities')
    .option('--json')
    .action(listLibrary);
  withLanguage(withCardFormat(withPacing(program.command('run <machine> [files...]'))))
    .description('stack files in the reader, do the initial load, and run to a stop')
    .addOption(repeatable('--source <file>', 'translate this and put it in front, behind a loader'))
    .addOption(
      new Option(
        '--program <name>',
        'run this library program, with the files as its data',
      ).conflicts('source'),
    )
    .option('--printer <file>', 'save the listing as .txt, .asa or .pdf')
    .addOption(
      new Option('--paper <stock>', 'of a PDF')
        .choices(['green-bar', 'plain'])
        .default('green-bar'),
    )
    .option('--punch <file>', 'save the punched cards')
    .option('--paper-punch <file>', 'save the punched paper tape')
    .option('--to <format>', 'the format of the punched cards, instead of going by the extension')
    .option('--force', 'save even if the format loses holes', false)
    .addOption(
      repeatable('--tape <n=file>', 'mount an image, or a blank reel to be saved as the file'),
    )
    .option('--catalogue <file>', "keep the disk's catalogued files in this file, from run to run")
    .option('--profile', 'report where the time went, on standard error', false)
    .option('--blanks <n>', 'blank cards behind the deck', count)
    .addOption(repeatable('--set <control=value>', 'set a console control first'))
    .addOption(repeatable('--option <name=value>', 'configure the machine, as in storage=16K'))
    .action(run);
  withPacing(program.command('do <job>'))
    .description('run a job file, or a library program such as 9300/primes; - is standard input')
    .action(doJob);
}

function addTool(program: Command, name: ToolName, description: string): void {
  const command = withCardFormat(program.command(`${name} <machine> <files...>`))
    .description(description)
    .option('-o, --output <file>', 'write the cards')
    .option('--to <format>', 'their format, instead of going by the extension')
    .option('--listing <file>', 'write the listing as .txt, .asa or .pdf')
    .action((id: string, files: string[], options: ToolOptions) =>
      runTool(name, id, files, options),
    );
  if (name === 'asm') withLanguage(command).alias('compile');
  if (name !== 'macro') command.option('--loader', 'put a loader in front of the cards');
}

function addLanguageCommands(program: Command): void {
  withCardFormat(program.command('disasm <machine> <file>'))
    .description('list an object deck or tape')
    .action(disassemble);
  program
    .command('instructions <machine>')
    .description("print a model's instruction table, as Markdown")
    .action(listInstructions);
}

function addMediaCommands(program: Command): void {
  const cards = program.command('cards').description('show or convert decks');
  withCardFormat(cards.command('show <file>')).option('--json').action(showCards);
  withCardFormat(cards.command('convert <in> <out>'))
    .option('--to <format>', 'the format to write, instead of going by the extension')
    .option('--to-code <code>', 'the card code to write, if it is not --code')
    .option('--force', 'write even if holes are lost')
    .action(convertCards);
  const tape = program.command('tape').description('show or convert tape images');
  tape.command('show <file>').option('--from <format>').option('--json').action(showTape);
  tape
    .command('convert <in> <out>')
    .option('--from <format>', 'the format of the input, instead of detecting it')
    .option('--to <format>', 'the format to write, instead of going by the extension')
    .option('--force', 'write even if something is lost')
    .action(convertTape);
}

// The workstation's modules are loaded on demand, so that `run` starts quickly.
function addWorkstationCommands(program: Command): void {
  program
    .argument('[files...]', 'open the workstation with these files')
    .option('--exhibit', 'start the unattended exhibit, here or with serve', false)
    .action(async (files: string[], { exhibit }) =>
      (await import('./launch.ts')).launch(files, exhibit),
    );
  program
    .command('serve')
    .description('offer the workstation to a browser on this computer')
    .option('--port <n>', 'the port, instead of any free one', count)
    .option('--workspace <dir>', 'where the machines and the shelf are kept')
    .action(
      async (_options, command: Command) =>
        void (await (await import('./launch.ts')).serve(command.optsWithGlobals())),
    );
}

function fail(error: unknown): void {
  if (!(error instanceof CommanderError)) reportFailure(error);
  else if (error.exitCode !== 0) raiseStatus(EXIT_BAD_INPUT);
}

watchStandardStreams();
const program = new Command('univac')
  .description('UNIVAC Workstation')
  .version(version)
  .option('--no-jit', 'interpret every instruction, with any command that runs a machine')
  .hook('preAction', (command) => setJitSwitch(command.opts().jit))
  .exitOverride();
addWorkstationCommands(program);
addMachineCommands(program);
addTool(program, 'asm', 'assemble or compile');
addTool(program, 'link', 'link object decks, under control cards');
addTool(program, 'macro', 'expand the macros in a source deck');
addLanguageCommands(program);
addMediaCommands(program);
program.parseAsync().catch(fail).then(obeyDeferredSignal);
