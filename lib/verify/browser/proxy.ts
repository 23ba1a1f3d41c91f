import http from 'node:http';
import { pipeline } from 'node:stream';
import { isLoopback, isRead, listen, type Listening } from './loopback';

/**
 * The browser's only way out. It passes plain reads to loopback, and drops all else. Playwright's routing misses a
 * redirect, a worker's socket and a beacon from a page that is closing, so the guard cannot rest on that alone.
 */
export function startProxy(): Promise<Listening> {
  const server = http.createServer((request, response) => {
    const { url = '', method, headers } = request;
    const target = /^http:\/\//.test(url) && URL.canParse(url) && new URL(url);
    if (!target || !isLoopback(target) || !isRead(method)) return void request.socket.destroy();
    // `localhost` may be either of two addresses, and Node 18 tries only the first unless told.
    const options = { method, headers, agent: false, autoSelectFamily: true };
    const onward = http.request(target, options, (answer) => {
      const kept = { ...answer.headers, connection: 'keep-alive' };
      response.writeHead(answer.statusCode ?? 502, kept).flushHeaders();
      pipeline(answer, response, () => {});
    });
    onward.on('error', () => response.destroy()).end();
    response.on('close', () => onward.destroy());
  });
  for (const event of ['connect', 'upgrade']) server.on(event, (_, socket) => socket.destroy());
  return listen(server);
}
