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

function readAsset(file: string): Asset | undefined {
  try {
    const content = fs.readFileSync(file);
    const type = contentType(path.extname(file)) || 'application/octet-stream';
    const isGzipped = COMPRESSIBLE.test(type);
    return { type, isGzipped, body: isGzipped ? gzipSync(content) : content };
  } catch {
    return undefined;
  }
}

/** Serves a built app on loopback, gzipped, with index.html for any other page. As a proxy it drops every request. */
export async function serveFolder(first: string): Promise<StaticServer> {
  let site = { folder: first, base: '/', assets: new Map<string, Asset | undefined>() };
  const served: Served[] = [];

  function find(url: string): Asset | undefined {
    const { folder, base, assets } = site;
    const name = path.posix.normalize(url.replaceAll('\\', '/').replace(base, (at, index) => (index ? at : '/')));
    if (!assets.has(name)) assets.set(name, readAsset(path.join(folder, name)));
    return assets.get(name);
  }

  function show(folder: string, base = '/'): void {
    site = { folder, base, assets: new Map() };
    // So that no timed visit waits for the compression.
    for (const name of fs.readdirSync(folder, { recursive: true }) as string[])
      if (/\.([cm]?js|css)$/.test(name)) find(base + name);
  }

  const server = http.createServer((request, response) => {
    if (!request.url?.startsWith('/')) return void request.socket.destroy();
    const url = pathOf(request.url);
    const isPage = request.headers['sec-fetch-dest'] === 'document';
    const names = isPage ? [url, `${url}.html`, `${url}/index.html`, '/index.html'] : [url];
    const asset = names.map(find).find(Boolean);
    served.push({ url, bytes: asset?.body.length ?? 0, isScript: /javascript/.test(asset?.type ?? '') });
    if (!asset) return void response.writeHead(404).end();
    response.writeHead(200, {
      'Content-Type': asset.type,
      'Content-Length': asset.body.length,
      'Cache-Control': isPage ? 'no-cache' : 'max-age=3600',
      ...(asset.isGzipped && { 'Content-Encoding': 'gzip' }),
    });
    response.end(asset.body);
  });
  server.on('connect', (_, socket) => socket.destroy());

  show(first);
  return {
    ...(await listen(server)),
    show,
    takeRequests: () => served.splice(0),
  };
}
