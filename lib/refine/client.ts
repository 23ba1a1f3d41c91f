import type { Options } from '../options';
import { decisionsIn, parseJson } from './answer';
import { startDeadline } from './deadline';

export type Service = Required<Pick<Options, 'cerebrasApiKey' | 'cerebrasBaseUrl' | 'cerebrasModel' | 'llmTimeout'>>;

/** Unchecked decisions, or why there are none. */
export type Reply = { decisions: unknown[]; failure?: undefined } | { failure: string };

interface Completion {
  choices: { finish_reason?: string; message?: { content?: unknown } }[];
}

interface ServiceError {
  message?: unknown;
  code?: unknown;
}

const MAX_REPLY_BYTES = 1_000_000;
const RETIRED = new Map([['qwen-3-32b', 'was retired on 2026-02-16 in favour of gpt-oss-120b']]);

function explainStatus(status: number, body: string, model: string): string {
  const reply = parseJson<ServiceError & { error: ServiceError | string }>(body) ?? {};
  // Services that follow OpenAI's format put the details under `error`.
  const nested = typeof reply.error === 'string' ? { message: reply.error } : reply.error;
  const { message, code } = { ...reply, ...nested };
  if (status === 401) return 'the service refused the key (401)';
  if (status === 429) return 'the service is limiting the rate of requests (429)';
  if (RETIRED.has(model)) return `the model ${model} ${RETIRED.get(model)} (${status})`;
  if (code === 'model_not_found' || status === 410)
    return `the model ${model} is retired or unknown (${status}); set \`cerebrasModel\``;
  if (status === 404) return `the model ${model} is retired or unknown, or \`cerebrasBaseUrl\` is wrong (404)`;
  const detail = typeof message === 'string' ? message.replace(/[\s\p{C}]+/gu, ' ').slice(0, 160) : '';
  return `the service answered ${status}${detail && `: ${detail.trim().replace(/\.$/, '')}`}`;
}

function readCompletion(body: string): Reply {
  const choice = parseJson<Completion>(body)?.choices?.[0];
  if (choice?.finish_reason === 'length') return { failure: 'the answer was cut off at the token limit' };
  const content = choice?.message?.content;
  const decisions = typeof content === 'string' && decisionsIn(content);
  return decisions ? { decisions } : { failure: 'the answer was not the JSON that was asked for' };
}

async function readBody({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((bytes += chunk.length) > MAX_REPLY_BYTES) break;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Sends one request, with no retry. Never rejects, and nothing that it returns holds the key. */
export async function ask(service: Service, body: string): Promise<Reply> {
  const key = service.cerebrasApiKey.trim();
  const url = `${service.cerebrasBaseUrl.replace(/(\/v1)?\/*$/, '')}/v1/chat/completions`;
  if (!/^[!-~]+$/.test(key)) return { failure: '`cerebrasApiKey` holds characters that no key has' };
  if (!/^https?:/i.test(url) || !URL.canParse(url)) return { failure: '`cerebrasBaseUrl` is not an HTTP address' };
  const { signal, cancel } = startDeadline(service.llmTimeout);
  try {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
    // A redirect would send the request somewhere that the user did not name.
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    const text = await readBody(response);
    if (!response.ok) {
      const isSafe = ![text, JSON.stringify(parseJson(text) ?? '')].some((form) => form.includes(key));
      return { failure: explainStatus(response.status, isSafe ? text : '', service.cerebrasModel) };
    }
    const reply = readCompletion(text);
    if (reply.failure !== undefined) return reply;
    // A group's name is the only text of the model's that is kept.
    return { decisions: reply.decisions.filter((item) => (item as { group?: unknown } | null)?.group !== key) };
  } catch (error) {
    if (signal.aborted) return { failure: `no answer came within ${service.llmTimeout} ms` };
    // The messages of `fetch` can quote a header, so only the code is passed on.
    const code = (error as { cause?: { code?: string } }).cause?.code;
    return { failure: `the connection to the service failed${code ? ` (${code})` : ''}` };
  } finally {
    cancel();
  }
}
