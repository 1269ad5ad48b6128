import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Refusal, refuse } from '../../../shared/model/messages';
import type { Reply } from '../../../shared/results/wire';
import { readModelFile } from '../files/model-file';
import { startHost, type HostOptions } from '../host';
import { printReply } from './print';

const DEFAULT_PORT = '7071';

async function tlsOf(cert?: string, key?: string): Promise<HostOptions['tls']> {
  if (cert === undefined && key === undefined) return undefined;
  const read = (flag: string, file = ''): Promise<Buffer> =>
    readFile(file).catch(() => refuse(flag, 'HTTPS needs --cert and --key, each a PEM file that can be read.'));
  return { cert: await read('--cert', cert), key: await read('--key', key) };
}

function countOf(flag: string, typed: string | undefined, least: number): number | undefined {
  if (typed === undefined) return undefined;
  return /^\d{1,4}$/.test(typed) && Number(typed) >= least
    ? Number(typed)
    : refuse(flag, `Give a whole number from ${least} to 9999.`);
}

async function show(file: string, url: string): Promise<void> {
  const body = JSON.stringify({ model: await readModelFile(file), tables: ['Summary', 'Slab rebar', 'Punching'] });
  const response = await fetch(`${url}/api/v1/results`, { method: 'POST', body });
  const reply = (await response.json()) as Reply;
  if (!response.ok) throw new Refusal(reply.messages);
  await printReply(reply, 'text');
  console.log();
}

export async function serveCommand(args: string[]): Promise<number> {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args,
    options: {
      port: text,
      cert: text,
      key: text,
      show: text,
      functions: text,
      workers: text,
      lease: text,
      verbose: { type: 'boolean' },
    },
  });
  const typed = values.port ?? process.env.PORT ?? DEFAULT_PORT;
  const port = Number(typed);
  if (!/^\d+$/.test(typed) || port > 65535) refuse('--port', 'A port is a whole number up to 65535.');
  const tls = await tlsOf(values.cert, values.key);
  if (tls && values.show) refuse('--show', 'This works only over plain HTTP.');

  const folder = fileURLToPath(new URL('addin', import.meta.url));
  const [workers, leaseSeconds] = [countOf('--workers', values.workers, 0), countOf('--lease', values.lease, 1)];
  const options = { port, folder, tls, workers, leaseSeconds, bundle: values.functions, isVerbose: values.verbose };
  const host = await startHost(options).catch((error: NodeJS.ErrnoException) =>
    refuse(
      'serve',
      error.code === 'EADDRINUSE'
        ? `Port ${port} is in use. Choose another with --port.`
        : `It cannot start: ${error.message}`,
    ),
  );
  try {
    if (values.show) await show(values.show, host.url);
  } catch (error) {
    await host.close();
    throw error;
  }
  console.log(
    `SlabSheet is serving at ${host.url} (routes under /api/v1). Open that address in a browser. Press Ctrl+C to stop.`,
  );
  return 0;
}
