import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { LIMITS } from '../../shared/remote/limits';
import { errorBody, TOO_LARGE } from '../http/failure';
import { traceOf } from '../log';
import { startRuntime, type RuntimeOptions } from './runtime';
import { staticFile } from './static-files';
import { loadFunctions, type Bindings, type Functions } from './worker';

export interface HostOptions extends RuntimeOptions {
  /** 0 takes any free port. */
  port: number;
  /** The built add-in. */
  folder?: string;
  /** A deployable bundle, to run in place of this package's own functions. */
  bundle?: string;
  tls?: { cert: Buffer; key: Buffer };
}

export interface Host {
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = /^(https?:\/\/)?(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

function refuse(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(errorBody(message)));
}

/** Nothing if it is too large. The rest is then read and dropped, so that the caller still gets its answer. */
async function bodyOf(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= LIMITS.bodyBytes) chunks.push(chunk);
  }
  return size <= LIMITS.bodyBytes ? Buffer.concat(chunks) : undefined;
}

function paramsOf({ route }: { route: string }, path: string): Record<string, string> | undefined {
  const [wanted, given] = [`/api/${route}`.split('/'), path.split('/')];
  if (
    wanted.length !== given.length ||
    wanted.some((part, k) => !part.startsWith('{') && part !== given[k].toLowerCase())
  )
    return undefined;
  return Object.fromEntries(wanted.flatMap((part, k) => (part.startsWith('{') ? [[part.slice(1, -1), given[k]]] : [])));
}

async function handle(
  request: IncomingMessage,
  response: ServerResponse,
  functions: Functions['http'],
  bindings: Bindings,
  { folder, tls }: HostOptions,
): Promise<void> {
  const { method = 'GET', headers } = request;
  // A page on another site must not be able to use this machine's service.
  if (!LOOPBACK.test(headers.host ?? '') || (headers.origin !== undefined && !LOOPBACK.test(headers.origin))) {
    return refuse(response, 403, 'The local host answers only this machine.');
  }
  if (headers.origin) response.setHeader('access-control-allow-origin', headers.origin).setHeader('vary', 'origin');
  if (method === 'OPTIONS') {
    return void response
      .writeHead(204, {
        'access-control-allow-methods': 'GET, POST, DELETE',
        'access-control-allow-headers': 'authorization, content-type, prefer',
      })
      .end();
  }

  const url = new URL(`${tls ? 'https' : 'http'}://${headers.host}${request.url}`);
  const matches = functions.filter((own) => paramsOf(own, url.pathname));
  const match = matches.find(({ methods }) => methods.includes(method));
  if (!match) {
    const allowed = matches.flatMap(({ methods }) => methods).join(', ');
    if (allowed) return refuse(response.setHeader('allow', allowed), 405, `This route takes ${allowed}.`);
    const file = folder && method === 'GET' ? await staticFile(folder, url.pathname) : undefined;
    if (!file) return refuse(response, 404, 'There is no such route. /api/v1/openapi.json lists them.');
    return void response.writeHead(200, { 'content-type': file.type, 'cache-control': 'no-cache' }).end(file.body);
  }
  const bytes = await bodyOf(request);
  if (!bytes) return refuse(response, 413, TOO_LARGE);
  const plainHeaders = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)]));
  const result = await match.invoke(
    {
      method,
      url: url.href,
      headers: plainHeaders,
      params: paramsOf(match, url.pathname) ?? {},
      body: { bytes },
    },
    bindings,
  );
  response.writeHead(Number(result.statusCode), result.headers).end(result.body?.bytes);
}

/** Serves the functions, and the add-in's files, on loopback. */
export async function startHost(options: HostOptions): Promise<Host> {
  const [functions, running] = [await loadFunctions(options.bundle), new AbortController()];
  const bindings = await startRuntime(functions, options, running.signal);
  const server = options.tls ? createSecureServer(options.tls) : createServer();
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    handle(request, response, functions.http, bindings, options).catch((error: unknown) => {
      if (request.destroyed && !request.complete) return;
      console.error(traceOf(error));
      if (!response.headersSent) refuse(response, 500, 'The local host failed on this request.');
    });
  });
  server.once('error', () => running.abort());
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(options.port, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  return {
    url: options.tls ? `https://localhost:${port}` : `http://127.0.0.1:${port}`,
    close: () =>
      new Promise((resolve) => {
        running.abort();
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
