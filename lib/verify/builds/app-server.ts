import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../browser/loopback';
import { CannotRun } from '../cannot-run';
import { Command } from './command';

/** An origin on loopback whose port is free. `localhost` reaches a server on either of its addresses. */
export async function freeOrigin(): Promise<string> {
  const { origin, close } = await listen(http.createServer());
  await close();
  return `http://localhost:${new URL(origin).port}`;
}

function answers(origin: string, signal: AbortSignal): Promise<boolean> {
  const options = { signal, agent: false, autoSelectFamily: true };
  return new Promise((resolve) => {
    http.get(origin, options, (response) => resolve(!!response.destroy())).on('error', () => resolve(false));
  });
}

/** Runs the user's `--start` command, and waits until it answers. */
export async function startServer(
  line: string,
  { origin, env, timeout, signal }: { origin: string; env: NodeJS.ProcessEnv; timeout: number; signal: AbortSignal },
): Promise<Command> {
  const { port } = new URL(origin);
  const server = new Command(line, { ...env, PORT: port });
  const giveUp = new AbortController();
  const abort = (): void => giveUp.abort();
  const timer = setTimeout(abort, timeout);
  signal.addEventListener('abort', abort);
  let failure = `did not answer on port ${port} within ${timeout / 1000} s. It must listen on $PORT`;
  void server.ended.then((how) => {
    if (giveUp.signal.aborted) return;
    failure = `ended${how ? ` with ${how}` : ''} before it answered on port ${port}`;
    abort();
  });
  try {
    while (!giveUp.signal.aborted) {
      if (await answers(origin, giveUp.signal)) return server;
      await sleep(100);
    }
    await server.stop();
    signal.throwIfAborted();
    throw new CannotRun(`The server \`${line}\` ${failure}.`, server.output);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
  }
}
