// A project's own server. It notes its process and each request that writes, and signs in whoever asks.
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const mime = require('mime-types');

fs.appendFileSync('servers.log', `${process.pid}\n`);

http
  .createServer(({ method, url, headers }, response) => {
    if (method !== 'GET') {
      fs.appendFileSync('writes.log', `${method} ${url}\n`);
      return response.writeHead(200, { 'set-cookie': 'user=ada' }).end('{}');
    }
    if (url === '/api/me') return response.end(headers.cookie ?? '');
    const file = path.join('dist', path.extname(url) ? url : 'index.html');
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': mime.contentType(path.extname(file)) }).end(fs.readFileSync(file));
  })
  .listen(process.env.PORT, '127.0.0.1');
