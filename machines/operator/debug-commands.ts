// The operator commands that look into a machine or move it through time. They need no console.
import type { Machine } from '../core/machine.ts';
import type { DebugCommand } from './commands.ts';
import { deposit, examine, expectation } from './inspection.ts';
import type { Debugger } from './debugger.ts';
import type { Examiner } from './examiner.ts';
import { codeReport, latencyReport, profileReport, traceReport } from './reports.ts';

export interface Bench {
  readonly machine: Machine;
  readonly debug: Debugger;
  readonly examiner: Examiner;
}

/** Gives the lines to show. */
export function performDebugging(
  { machine, debug, examiner }: Bench,
  command: DebugCommand,
): string[] | void {
  const { inspector, breakpoints } = machine;
  switch (command.verb) {
    case 'examine':
      return examine(inspector, examiner.resolve(command.where));
    case 'deposit':
      return deposit(inspector, examiner.resolve(command.where), command.value, () =>
        debug.history.noteInput(),
      );
    case 'expect':
      return expectation(
        machine,
        /^(halt|output)$/.test(command.what) ? command.what : examiner.resolve(command.what),
        command.value,
      );
    case 'break':
      return void breakpoints.add(examiner.addressOf(command.address));
    case 'watch':
      return void debug.watchpoints.add(examiner.addressOf(command.address));
    case 'nobreak':
      for (const points of [breakpoints, debug.watchpoints]) {
        if (command.address === undefined) points.clear();
        else points.delete(examiner.addressOf(command.address));
      }
      return;
    case 'pause':
      return debug.pause();
    case 'next':
      return debug.stepOver();
    case 'statement':
      return debug.runUntil(examiner.map.statementStarts);
    case 'show':
      return examiner.whereabouts.show(command.name);
    case 'until':
      return debug.runUntil(new Set([examiner.addressOf(command.address)]));
    case 'back':
      if (command.isByStatement) return debug.backTo(examiner.map.statementStarts);
      return command.address === undefined
        ? debug.back(command.count)
        : debug.backToStore(examiner.addressOf(command.address));
    case 'seek':
      return debug.seek(command.count);
    case 'list':
      return codeReport(
        examiner.code(
          command.address === undefined ? machine.nextAddress : examiner.addressOf(command.address),
          command.count,
        ),
      );
    case 'trace':
      return traceReport(examiner.trace(command.count));
    case 'profile':
      return machine.drumMeter
        ? latencyReport(examiner.latencies(), command.count)
        : profileReport(examiner.profile(command.count));
  }
}
