// Stands in for the Azure Functions worker, so that the library's own invocation code runs the real handlers.
// `@azure/functions-core` is an internal interface, which is why package.json pins the library's version.

import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import Module from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SETTING_NAMES } from '../settings';

interface Metadata {
  name: string;
  bindings: Record<string, { type: string; route?: string; methods?: string[]; queueName?: string }>;
}

export interface WorkerRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  params: Record<string, string>;
  body: { bytes: Buffer };
}

export interface WorkerResponse {
  statusCode: string;
  headers: Record<string, string>;
  body?: { bytes?: Uint8Array };
}

interface InvocationModel {
  getArguments(): Promise<{ context: unknown; inputs: unknown[] }>;
  invokeFunction(context: unknown, inputs: unknown[], handler: unknown): Promise<unknown>;
  getResponse(
    context: unknown,
    result: unknown,
  ): Promise<{
    returnValue?: { http: WorkerResponse };
    outputData?: { name: string; data?: { json?: string } }[];
  }>;
}

/** What the host does for an invocation. */
export interface Bindings {
  send(queue: string, message: string): Promise<void>;
  log(level: string, message: string): void;
}

export interface Functions {
  http: {
    route: string;
    methods: string[];
    invoke(request: WorkerRequest, bindings: Bindings): Promise<WorkerResponse>;
  }[];
  queues: { queue: string; invoke(message: string, bindings: Bindings): Promise<unknown> }[];
}

const functions: Functions = { http: [], queues: [] };
let programmingModel: { getInvocationModel(context: unknown): InvocationModel };

function registerFunction(metadata: Metadata, handler: unknown): void {
  const trigger = Object.entries(metadata.bindings).find(([, { type }]) =>
    ['httpTrigger', 'queueTrigger'].includes(type),
  );
  if (!trigger) throw new Error(`The local host cannot run ${metadata.name}: it has no HTTP or queue trigger`);
  const [name, { route = metadata.name, methods = [], queueName }] = trigger;
  async function invoke(data: object, bindings: Bindings): Promise<WorkerResponse | undefined> {
    const log = (level: string, _category: string, message: string): void => bindings.log(level, message);
    const invocation = programmingModel.getInvocationModel({
      invocationId: randomUUID(),
      metadata,
      request: { inputData: [{ name, data }] },
      log,
    });
    const { context, inputs } = await invocation.getArguments();
    const result = await invocation.invokeFunction(context, inputs, handler);
    const { returnValue, outputData = [] } = await invocation.getResponse(context, result);
    for (const { name: binding, data: output } of outputData) {
      const queue = metadata.bindings[binding].queueName;
      for (const message of queue && output?.json ? [JSON.parse(output.json) as unknown].flat() : [])
        await bindings.send(queue ?? '', JSON.stringify(message));
    }
    return returnValue?.http;
  }
  if (queueName)
    functions.queues.push({ queue: queueName, invoke: (string, bindings) => invoke({ string }, bindings) });
  else
    functions.http.push({
      route,
      methods,
      invoke: async (http, bindings) => (await invoke({ http }, bindings)) as WorkerResponse,
    });
}

const core = {
  setProgrammingModel: (model: typeof programmingModel): void => void (programmingModel = model),
  registerHook: (): object => ({ dispose: (): void => undefined }),
  registerFunction,
  log: (): void => undefined,
};

async function importBundle(folder: string): Promise<void> {
  const { main } = JSON.parse(await readFile(resolve(folder, 'package.json'), 'utf8')) as { main: string };
  await import(pathToFileURL(resolve(folder, main)).href);
}

async function load(bundle?: string): Promise<Functions> {
  // The local host listens only on loopback, which is why it may be open.
  if (!process.env[SETTING_NAMES.tenant] && !process.env[SETTING_NAMES.audience])
    process.env[SETTING_NAMES.isOpen] ??= 'true';
  const loader = Module as unknown as { _load(name: string, ...rest: unknown[]): unknown };
  const original = loader._load;
  loader._load = (name, ...rest) => (name === '@azure/functions-core' ? core : original.call(loader, name, ...rest));
  try {
    await (bundle ? importBundle(bundle) : import('../index'));
  } finally {
    loader._load = original;
  }
  return functions;
}

let loading: Promise<Functions> | undefined;

/** A process has one set of functions: its own, or those of the deployable bundle in a folder. */
export function loadFunctions(bundle?: string): Promise<Functions> {
  return (loading ??= load(bundle));
}
