import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { refuse } from '../../../shared/model/messages';
import { quote } from '../../../shared/model/names';
import { readModel } from '../../../shared/model/read-model';
import type { Reply } from '../../../shared/results/wire';
import { post, ServiceError, type Service } from '../../../shared/remote/client';
import type { Progress } from '../../../shared/remote/job';
import { frozenSheet } from '../../../shared/sheets/result-sheets';
import { planSweep, type SweepRequest } from '../../../shared/sweep/plan';
import { OUTCOME_COLUMNS } from '../../../shared/sweep/table';
import { checkNothingDepends } from '../files/dependents';
import { readModelFile } from '../files/model-file';
import { writeSheets } from '../files/output';
import { startHost } from '../host';
import { formatOf, outputKind, printMessages, printReply } from './print';

const TOKEN_VARIABLE = 'SLABSHEET_TOKEN';

function varyOf(typed: string): NonNullable<SweepRequest['vary']>[number] {
  const split = typed.indexOf('=');
  if (split < 0) refuse('--vary', `${quote(typed)} needs its values, as in "Slabs, Thickness=200:300:25".`);
  return { what: typed.slice(0, split).trim(), values: typed.slice(split + 1) };
}

function remote(address: string): Service {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(url?.hostname ?? '');
  if (!url || !(url.protocol === 'https:' || (url.protocol === 'http:' && isLocal)))
    refuse('--service', 'Give the address of a service, starting with https://.');
  const token = process.env[TOKEN_VARIABLE];
  return { url: `${url.origin}/api/v1/`, token: token ? async (): Promise<string> => token : undefined };
}

async function sweepOn(service: Service, body: object): Promise<Reply> {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort(new ServiceError('The sweep was cancelled.', 0));
  const show = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  process.once('SIGINT', interrupt);
  try {
    return await post<Reply>(service, 'jobs', JSON.stringify(body), {
      signal: controller.signal,
      onProgress: ({ doing = '' }: Progress) => show(doing),
    });
  } catch (error) {
    if (error instanceof ServiceError)
      refuse('sweep', error.status === 401 ? `${error.message} Put one in ${TOKEN_VARIABLE}.` : error.message);
    throw error instanceof TypeError ? refuse('--service', `${service.url} cannot be reached.`) : error;
  } finally {
    show('');
    process.off('SIGINT', interrupt);
  }
}

export async function sweepCommand(args: string[]): Promise<number> {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      vary: { ...text, multiple: true },
      thinnest: { type: 'boolean' },
      service: text,
      encoding: text,
      format: text,
      out: text,
    },
  });
  const [{ out, thinnest, service }, format, [file]] = [values, formatOf(values.format), positionals];
  if (positionals.length !== 1)
    refuse('sweep', 'Give one model file: slabsheet sweep MODEL --vary "Slabs, Thickness=200:300:25"');
  if (out !== undefined && outputKind(out, ['xlsx']) && resolve(out) === resolve(file))
    refuse('--out', 'That would overwrite the model. Choose another name.');
  const model = readModel(await readModelFile(file, { encoding: values.encoding, tell: printMessages }));
  const sweep = { vary: values.vary?.map(varyOf), thinnest };
  await checkNothingDepends(file, model.source, planSweep(model, sweep));

  const host = service === undefined ? await startHost({ port: 0 }) : undefined;
  const reply = await sweepOn(remote(host?.url ?? service ?? ''), { model: model.source, sweep }).finally(() =>
    host?.close(),
  );
  if (out !== undefined)
    await writeSheets(
      out,
      Object.entries(reply.tables).map(([name, table]) => frozenSheet(name, table, model.system, OUTCOME_COLUMNS)),
    );
  if (out === undefined || values.format) await printReply(reply, format);
  else printMessages(reply.messages);
  return 0;
}
