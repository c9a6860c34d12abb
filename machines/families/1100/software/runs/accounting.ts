// The lines that open and close a run.
import { SECOND } from '../../../../core/scheduler.ts';
import { clockText, dateText } from './clock.ts';
import type { RunContext } from './context.ts';

const RULE = '='.repeat(72);

function identity({ state }: RunContext): string {
  const [, account, project] = state.opening.fields.split(',').map((field) => field.trim());
  return `RUNID: ${state.runId}   ACCOUNT: ${account || 'NONE'}   PROJECT: ${project || 'NONE'}`;
}

function seconds(span: number): string {
  return `${(span / SECOND).toFixed(3)} S`;
}

export function printBanner(run: RunContext): void {
  const began = `DATE: ${dateText('/')}   TIME: ${clockText(run.state.opening.now, ':')}`;
  const lines = run.isDemand
    ? [identity(run), began, '@HELP lists what you can type. @FIN logs you out.']
    : [RULE, 'SPERRY UNIVAC 1100/60, STAND-IN EXECUTIVE', identity(run), began, RULE];
  lines.forEach((line, index) => run.say(line, index === 0 && !run.isDemand ? 2 : 1));
}

export function printAccount(
  run: RunContext,
  clock: { now: number; used: number },
  cardsRead: number,
): void {
  const { opening, hasFailed } = run.state;
  run.say(`${identity(run)}${hasFailed ? '   ENDED IN ERROR' : ''}`, 2);
  const times = `TIME: ${seconds(clock.now - opening.now)}   PROCESSOR: ${seconds(clock.used - opening.used)}`;
  const cards = cardsRead - opening.cards;
  const paper = run.isDemand
    ? `LINES TYPED: ${cards}`
    : `CARDS READ: ${cards}   PAGES: ${run.pages.state.count}`;
  run.say(`${times}   ${paper}`);
  run.say(`START: ${clockText(opening.now, ':')}   FIN: ${clockText(clock.now, ':')}`);
}
