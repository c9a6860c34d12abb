// A window that draws nothing, on a host of its own. Machines run just as they do for the room.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fromBytes, toBytes } from '../machines/protocol/codec.ts';
import type { Frame } from '../machines/protocol/frame.ts';
import type {
  Push,
  Reply,
  ReplyTo,
  RequestName,
  RequestOf,
} from '../machines/protocol/messages.ts';
import { Connection } from '../main/host/connection.ts';
import { Host } from '../main/host/host.ts';

const PATIENCE_MS = 300_000;

export class BenchWindow {
  frame: Frame | undefined;
  /** When that frame came. */
  frameAt = 0;
  private readonly folder = mkdtempSync(join(tmpdir(), 'univac-bench-'));
  private readonly host = new Host(this.folder);
  private readonly connection: Connection = new Connection(this.host, (bytes) =>
    this.receive(fromBytes(bytes) as Push | Reply),
  );
  private readonly pending = new Map<number, (reply: Reply) => void>();
  private nextId = 0;
  private failure: string | undefined;

  async ask<Name extends RequestName>(
    name: Name,
    request: RequestOf<Name>,
  ): Promise<ReplyTo<Name>> {
    const id = this.nextId++;
    const reply = new Promise<Reply>((resolve) => this.pending.set(id, resolve));
    this.connection.receive(toBytes({ id, name, request }));
    const { error, result } = await reply;
    if (error) throw new Error(error);
    return result as ReplyTo<Name>;
  }

  async until(isSo: (frame: Frame) => boolean): Promise<Frame> {
    const deadline = performance.now() + PATIENCE_MS;
    while (!this.frame || !isSo(this.frame)) {
      if (this.failure || performance.now() > deadline)
        throw new Error(this.failure ?? this.frame?.status.reason);
      await setTimeout(2);
    }
    return this.frame;
  }

  async startJob(machine: string, path: string): Promise<void> {
    await this.ask('watch', { machine });
    await this.ask('setSpeed', { machine, speed: 'max' });
    await this.connection.openPaths([path]);
    await this.ask('demonstrate', { machine, isOn: true });
  }

  /** Works a job file flat out, to its end. */
  async runJob(machine: string, path: string): Promise<void> {
    await this.startJob(machine, path);
    await this.until(
      ({ status, isDemonstrating, timeline }) =>
        !isDemonstrating && status.state !== 'running' && timeline.count > 0,
    );
  }

  /** What the machine does in about so many milliseconds, from one frame to another. */
  async sample(
    duration: number,
  ): Promise<{ instructions: number; emulatedSeconds: number; seconds: number }> {
    const [first, firstAt] = [this.frame!, this.frameAt];
    await setTimeout(duration);
    const last = this.frame!;
    if (this.failure || last.status.state !== 'running')
      throw new Error(this.failure ?? last.status.reason);
    const [instructions, emulatedSeconds] = [
      last.timeline.count - first.timeline.count,
      (last.now - first.now) / 1e9,
    ];
    return { instructions, emulatedSeconds, seconds: (this.frameAt - firstAt) / 1000 };
  }

  async close(): Promise<void> {
    await this.host.close();
    rmSync(this.folder, { recursive: true });
  }

  private receive(message: Push | Reply): void {
    if (!('push' in message)) {
      this.pending.get(message.id)?.(message);
      this.pending.delete(message.id);
    } else if (message.push === 'notice' && message.notice.severity === 'error')
      this.failure = message.notice.text;
    else if (message.push === 'frame') {
      Object.assign(this, { frame: message.frame, frameAt: performance.now() });
      void this.ask('frameShown', {});
    }
  }
}
