// Calls the routes, for the add-in and the command line. It waits its turn, follows a job and joins its pages.

import { Refusal, type Message } from '../model/messages';
import type { Reply } from '../results/wire';
import type { Job, Page, Progress } from './job';

export interface Service {
  /** The address of the routes, ending in a slash. */
  url: string;
  token?: () => Promise<string>;
}

export interface Call {
  signal?: AbortSignal;
  /** It is told nothing unless there is a job. */
  onProgress?: (progress: Progress) => void;
}

/** The service answered, but not with a result or a word on the model. */
export class ServiceError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** Azure cuts a request off after 230 s. */
const TIMEOUT_MS = 235_000;
/** A request runs on this long after an abort, as only its answer can say which job to cancel. */
const GRACE_MS = 1500;
const MOST_WAITS = 8;
const POLL_MS = { first: 200, most: 2000 };
/** A job goes on while the network drops, so this many polls in a row may fail. */
const MOST_LOST_POLLS = 5;

function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stop = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', stop);
      resolve();
    }, milliseconds);
    signal?.addEventListener('abort', stop, { once: true });
  });
}

async function sendOnce(
  service: Service,
  route: string,
  init: RequestInit,
  signal?: AbortSignal,
): Promise<{ response: Response; body: unknown }> {
  const token = await service.token?.();
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stop = (): void => controller.abort(signal?.reason);
  const timer = setTimeout(
    () => controller.abort(new ServiceError('The service took too long. Try a larger Mesh size.', 504)),
    TIMEOUT_MS,
  );
  signal?.addEventListener('abort', stop);
  try {
    const headers = { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) };
    const response = await fetch(service.url + route, { ...init, headers, signal: controller.signal });
    const body: unknown = await response.json().catch(() => undefined);
    controller.signal.throwIfAborted();
    return { response, body };
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
  }
}

async function send<Body>(
  service: Service,
  route: string,
  init: RequestInit,
  signal?: AbortSignal,
): Promise<{ status: number; body: Body }> {
  for (let waits = 0; ; waits++) {
    const { response, body } = await sendOnce(service, route, init, signal);
    const { ok, status, headers } = response;
    if (ok && body) return { status, body: body as Body };
    const messages = (body as { messages?: Message[] } | undefined)?.messages;
    if (status === 422 && messages) throw new Refusal(messages);
    if (![429, 503].includes(status) || waits >= MOST_WAITS)
      throw new ServiceError(
        messages?.[0]?.message ?? `The service answered with status ${status}. Try again.`,
        status,
      );
    await pause(1000 * (Number(headers.get('retry-after')) || 2) * (1 + Math.random() / 2), signal);
  }
}

async function joinPages(
  service: Service,
  { tables = {}, answers = [] }: Partial<Reply>,
  signal?: AbortSignal,
): Promise<void> {
  for (const table of [
    ...Object.values(tables),
    ...answers.flatMap((own) => ('table' in own ? own.table : [])),
  ] as Page[]) {
    while (table.next) {
      const { body } = await send<Page>(service, table.next, {}, signal);
      Object.assign(table, { rows: table.rows.concat(body.rows), next: body.next });
    }
    delete table.next;
  }
}

async function follow<Result>(service: Service, id: string, { signal, onProgress }: Call): Promise<Result> {
  for (let [wait, lost] = [POLL_MS.first, 0]; ; wait = Math.min(POLL_MS.most, 1.3 * wait)) {
    const polled = await send<Job<Result & object>>(service, `jobs/${id}`, {}, signal).catch((error: unknown) => {
      if (signal?.aborted || (error instanceof ServiceError && error.status < 500) || ++lost > MOST_LOST_POLLS)
        throw error;
    });
    if (polled) {
      const { status, result, messages = [], isRefused, progress, doing } = polled.body;
      if (result) return joinPages(service, result, signal).then(() => result);
      if (isRefused) throw new Refusal([...messages]);
      if (status === 'failed' || status === 'cancelled')
        throw new ServiceError(messages[0]?.message ?? 'The job was cancelled.', 500);
      lost = 0;
      onProgress?.({ progress, doing: doing ?? 'Waiting in the queue' });
    }
    await pause(wait, signal);
  }
}

/** Throws a `Refusal` if the model is refused. A call that is aborted cancels its job. */
export async function post<Result>(service: Service, route: string, json: string, call: Call = {}): Promise<Result> {
  const init = { method: 'POST', body: json, headers: { 'content-type': 'application/json', prefer: 'respond-async' } };
  const { signal } = call;
  signal?.throwIfAborted();
  const request = new AbortController();
  const sent = send<Result & { id: string }>(service, route, init, request.signal);
  const cancel = (): void => {
    const timer = setTimeout(() => request.abort(), GRACE_MS);
    sent
      .finally(() => clearTimeout(timer))
      .then(
        async ({ status, body }) => status === 202 && (await send(service, `jobs/${body.id}`, { method: 'DELETE' })),
      )
      .catch(() => undefined);
  };
  let stop = (): void => undefined;
  const aborted = new Promise<never>((_, reject) => {
    stop = (): void => {
      cancel();
      reject(signal?.reason);
    };
  });
  signal?.addEventListener('abort', stop, { once: true });
  try {
    const { status, body } = await Promise.race([sent, aborted]);
    return status === 202 ? await follow<Result>(service, body.id, call) : body;
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
