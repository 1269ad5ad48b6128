// The part of the local host that is not HTTP: its queues and its log.

import { availableParallelism } from 'node:os';
import { poisonQueueOf } from '../jobs/names';
import { traceOf } from '../log';
import { CONNECTION_SETTING } from '../settings';
import { listen } from './queue-trigger';
import { memoryQueue, storageQueue } from './queues';
import type { Bindings, Functions } from './worker';

export interface RuntimeOptions {
  /** How many queue messages it works on at once. */
  workers?: number;
  leaseSeconds?: number;
  /** Prints a line for each invocation, and not only for faults. */
  isVerbose?: boolean;
}

const MOST_WORKERS_BY_DEFAULT = 4;

/** With a storage account in the settings, it shares its queues with any other host that has the same. */
export async function startRuntime(
  functions: Functions,
  options: RuntimeOptions,
  signal: AbortSignal,
): Promise<Bindings> {
  const { workers = Math.min(MOST_WORKERS_BY_DEFAULT, availableParallelism()), leaseSeconds = 30, isVerbose } = options;
  const connection = process.env[CONNECTION_SETTING];
  const queues = new Map(
    await Promise.all(
      functions.queues.map(
        async ({ queue }) => [queue, connection ? await storageQueue(connection, queue) : memoryQueue()] as const,
      ),
    ),
  );
  const bindings: Bindings = {
    send: async (queue, message) => queues.get(queue)?.send(message),
    log(level, message) {
      if (isVerbose || ['warning', 'error', 'critical'].includes(level)) console.error(message);
    },
  };
  for (const { queue: name, invoke } of functions.queues) {
    const [queue, poison] = [queues.get(name) ?? memoryQueue(), queues.get(poisonQueueOf(name))];
    const trigger = {
      queue,
      poison,
      leaseSeconds,
      signal,
      handle: (text: string) => invoke(text, bindings),
      onFault: (error: unknown) => console.error(traceOf(error)),
    };
    for (let slot = 0; slot < (poison ? workers : 1); slot++) void listen(trigger);
  }
  return bindings;
}
