// What the input/output controller executes: commands from cells 140 and 141, and chains.
import type { Encoding } from '../processor/repertoire.ts';

export const enum Code {
  ChannelControl = 0xe0,
  Transfer = 0xe3,
  LoadConstant = 0xe6,
  Load = 0xe7,
  Store = 0xeb,
  HaltOrInterrupt = 0xec,
  Flag = 0xef,
  Jump = 0xf2,
  SearchForSync = 0xf4,
  Discrete = 0xf8,
  SerialStatus = 0xfb,
}

/** The fields that no operand fills belong to the code. */
function order(code: Code, fields: number, coding: string, summary: string): Encoding {
  const [mnemonic = '', operands = ''] = coding.split(' ');
  const mask = 0xff00 | (operands.includes('a') ? 0 : 0xf0) | (operands.includes('m') ? 0 : 0x0f);
  return { mnemonic, word: (code << 8) | fields, mask, operands, summary };
}

// prettier-ignore
export const IO_INSTRUCTIONS: readonly Encoding[] = [
  order(Code.ChannelControl, 0, 'CCR a,m', 'Command or chain: control channel a, or all channels'),
  order(Code.ChannelControl, 0, 'ACR m', 'Command or chain: control all channels'),
  order(Code.LoadConstant, 2, 'ICK a,y', 'Command: start an input chain at y on channel a'),
  order(Code.LoadConstant, 6, 'OCK a,y', 'Command: start an output chain at y on channel a'),
  order(Code.Transfer, 0, 'IO a,y', 'Chain: input (0), output (1), function (2) or forced function (3)'),
  order(Code.LoadConstant, 0, 'LCMK m,y', 'Chain: y to control memory word m'),
  order(Code.Load, 0, 'LCM m,y', 'Chain: the word at y to control memory word m'),
  order(Code.Store, 0, 'SCM m,y', 'Chain: store control memory word m'),
  order(Code.HaltOrInterrupt, 0x00, 'HCR', 'Chain: halt'),
  order(Code.HaltOrInterrupt, 0x10, 'IPR', 'Chain: interrupt the processor'),
  order(Code.Flag, 0x00, 'ZF y', 'Chain: clear the top two bits at y'),
  order(Code.Flag, 0x10, 'SF y', 'Chain: set the top two bits at y'),
  order(Code.Jump, 0, 'SJMC a,y', 'Chain: jump always (0), unless suppressed (1), or if monitored (2)'),
  order(Code.SearchForSync, 0, 'SFSC m', 'Chain: search for sync, which does nothing here'),
  order(Code.Discrete, 0, 'CSIR m', 'Chain: set or clear a serial discrete'),
  order(Code.SerialStatus, 0, 'CSST y', 'Chain: store serial status'),
  order(Code.Load, 0, 'WIM a,y,m', "Command: the word at y to channel a's control memory word m"),
  order(Code.Store, 0, 'RIM a,y,m', "Command: store channel a's control memory word m"),
  order(Code.Discrete, 0, 'SICR a,m', 'Command: set or clear a discrete of serial channel a'),
  order(Code.SerialStatus, 0, 'SST a,y', 'Command: store the status of serial channel a'),
];
