import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import type { ModuleEdits } from '../../analysis/edits';
import type { LostVerdict } from '../../observed/file';

export interface Question {
  root: string;
  isDev: boolean;
  file: string;
}

export interface Answer {
  edits?: ModuleEdits;
  /** A file that is written again when an answer no longer holds. */
  stamp?: string;
  /** Why the build must fail. */
  fatal?: Pick<LostVerdict, 'file' | 'line' | 'fault'>;
}

/**
 * Holds the planner's address. In the loader's options, a new address would make a new module of each file, and
 * Turbopack's cache would serve none. A variable that the loader reads makes only the loader run again, as it must,
 * since any file may have changed the plan. What follows from an unchanged result stays cached.
 */
export const ADDRESS_VARIABLE = 'PHANTOM_PLANNER';

/** A local socket, or a named pipe: no port is opened. */
export function createAddress(): string {
  const name = `phantom-${randomBytes(8).toString('hex')}`;
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : path.join(os.tmpdir(), name);
}

/** Answers one line of JSON on each connection, for as long as the process has other work. */
export function serve(address: string, answer: (question: Question) => Promise<Answer>): void {
  const server = net.createServer((socket) => {
    let line = '';
    socket.setEncoding('utf8').on('error', () => socket.destroy());
    socket.on('data', async (data) => {
      if (!(line += data).endsWith('\n')) return;
      try {
        socket.end(JSON.stringify(await answer(JSON.parse(line))));
      } catch (error) {
        socket.end(JSON.stringify({ error: String(error) }));
      }
    });
  });
  // The loader reports a planner that it cannot reach.
  server.on('error', () => {});
  server.listen({ path: address, exclusive: true }).unref();
  if (process.platform !== 'win32') process.once('exit', () => fs.rmSync(address, { force: true }));
}

export async function ask(address: string, question: Question): Promise<Answer> {
  const socket = net.connect(address);
  socket.write(`${JSON.stringify(question)}\n`);
  const answer = JSON.parse(await text(socket)) as Answer & { error?: string };
  if (answer.error) throw new Error(answer.error);
  return answer;
}
