// The built program and Azurite, as processes of their own.

import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Resolves once the output matches. */
function started(args, pattern, { env, cwd }) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  let output = '';
  return new Promise((done, fail) => {
    const hear = (chunk) => {
      const match = pattern.exec((output += chunk));
      if (match) done({ match, pid: child.pid, output: () => output, kill: () => child.kill('SIGKILL') });
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    child.on('exit', () => fail(new Error(output)));
  });
}

export async function serve(flags = [], options = {}) {
  const server = await started(
    [resolve('dist/slabsheet.js'), 'serve', '--port', '0', ...flags],
    /serving at (\S+) /,
    options,
  );
  return { ...server, url: server.match[1] };
}

export async function startAzurite() {
  const key = randomBytes(32).toString('base64');
  const flags =
    '--inMemoryPersistence --skipApiVersionCheck --disableTelemetry --silent --blobPort 0 --queuePort 0 --tablePort 0';
  const server = await started(
    ['node_modules/azurite/dist/src/azurite.js', ...flags.split(' ')],
    /Blob service is successfully listening at (\S+)[^]*Queue service is successfully listening at (\S+)\s/,
    { env: { AZURITE_ACCOUNTS: `tests:${key}` } },
  );
  const [, blob, queue] = server.match;
  const connection = `DefaultEndpointsProtocol=http;AccountName=tests;AccountKey=${key};BlobEndpoint=${blob}/tests;QueueEndpoint=${queue}/tests`;
  return { ...server, connection };
}

/** Linux only. VmRSS is its memory now, and VmHWM its greatest. */
export const megabytesOf = ({ pid }, kind) =>
  Math.round(Number(new RegExp(`${kind}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024);

export async function call(url, route, { body, method = body ? 'POST' : 'GET', headers } = {}) {
  const response = await fetch(`${url}/api/v1/${route}`, { method, headers, body: body && JSON.stringify(body) });
  return { code: response.status, headers: response.headers, ...(await response.json()) };
}

export async function ended(url, id, headers) {
  for (;;) {
    const job = await call(url, `jobs/${id}`, { headers });
    if (!['queued', 'running'].includes(job.status)) return job;
    await new Promise((done) => setTimeout(done, 100));
  }
}
