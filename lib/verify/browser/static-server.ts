import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { contentType } from 'mime-types';
import { listen, type Listening } from './loopback';

const COMPRESSIBLE = /^text\/|javascript|json|xml|ttf|fontobject/;

interface Asset {
  type: string;
  isGzipped: boolean;
  body: Buffer;
}

export interface Served {
  url: string;
  bytes: number;
  isScript: boolean;
}

/** An answer in place of a file. */
export interface Reply {
  status?: number;
  /** As a file's extension. */
  type?: string;
  body?: string | Buffer;
}

export interface ServerSettings {
  /** The path that the folder is served under. */
  base?: string;
  /** Files are read for each request and sent as they are, and no browser keeps them. */
  isLive?: boolean;
  headers?: http.OutgoingHttpHeaders;
  /** Sees each request's URL first. It may make the file late, or answer in its place. */
  intercept?(url: string): Promise<Reply | undefined>;
}

export interface StaticServer extends Listening {
  /** Serves another folder at the same origin, under the path `base`. */
  show(folder: string, base?: string): void;
  /** What was asked for since the last call. */
  takeRequests(): Served[];
}

function pathOf(url: string): string {
  const [encoded] = url.split('?');
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}

function assetOf(extension: string, content: Buffer, compresses: boolean): Asset {
  const type = contentType(extension) || 'application/octet-stream';
  const isGzipped = compresses && COMPRESSIBLE.test(type);
  return { type, isGzipped, body: isGzipped ? gzipSync(content) : content };
}

function readAsset(file: string, compresses: boolean): Asset | undefined {
  try {
    return assetOf(path.extname(file), fs.readFileSync(file), compresses);
  } catch {
    return undefined;
  }
}

/** Serves a built app on loopback, gzipped, with index.html for any other page. As a proxy it drops every request. */
export async function serveFolder(first: string, settings: ServerSettings = {}): Promise<StaticServer> {
  const { isLive, headers, intercept } = settings;
  let site = { folder: first, base: '/', assets: new Map<string, Asset | undefined>() };
  const served: Served[] = [];

  function find(url: string): Asset | undefined {
    const { folder, base, assets } = site;
    const name = path.posix.normalize(url.replaceAll('\\', '/').replace(base, (at, index) => (index ? at : '/')));
    if (isLive || !assets.has(name)) assets.set(name, readAsset(path.join(folder, name), !isLive));
    return assets.get(name);
  }

  function show(folder: string, base = '/'): void {
    site = { folder, base, assets: new Map() };
    // So that no timed visit waits for the compression.
    for (const name of isLive ? [] : (fs.readdirSync(folder, { recursive: true }) as string[]))
      if (/\.([cm]?js|css)$/.test(name)) find(base + name);
  }

  const server = http.createServer(async (request, response) => {
    if (!request.url?.startsWith('/')) return void request.socket.destroy();
    const url = pathOf(request.url);
    const isPage = request.headers['sec-fetch-dest'] === 'document';
    const names = isPage ? [url, `${url}.html`, `${url}/index.html`, '/index.html'] : [url];
    const reply = await intercept?.(request.url).catch((error: Error): Reply => ({ status: 500, body: error.stack }));
    const asset = reply
      ? assetOf(reply.type ?? '.txt', Buffer.from(reply.body ?? ''), false)
      : names.map(find).find(Boolean);
    served.push({ url, bytes: asset?.body.length ?? 0, isScript: /javascript/.test(asset?.type ?? '') });
    if (!asset) return void response.writeHead(404, { 'cache-control': 'no-store' }).end();
    response.writeHead(reply?.status ?? 200, {
      'content-type': asset.type,
      'content-length': asset.body.length,
      'cache-control': isLive ? 'no-store' : isPage ? 'no-cache' : 'max-age=3600',
      ...(asset.isGzipped && { 'content-encoding': 'gzip' }),
      ...headers,
    });
    response.end(asset.body);
  });
  server.on('connect', (_, socket) => socket.destroy());

  show(first, settings.base);
  return {
    ...(await listen(server)),
    show,
    takeRequests: () => served.splice(0),
  };
}
