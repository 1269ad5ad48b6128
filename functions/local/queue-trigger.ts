// Delivers a queue's messages as the Functions runtime does: under a lease, again after a failure, and then as poison.

import { setTimeout as pause } from 'node:timers/promises';
import host from '../../host.json';
import type { Delivery, Queue } from './queues';

const POLL_MS = 200;
const RETRY_SECONDS = 1;

export interface Trigger {
  queue: Queue;
  /** Where a message goes once it has failed too often. With none it is dropped. */
  poison?: Queue;
  handle: (message: string) => Promise<unknown>;
  onFault: (error: unknown) => void;
  /** How long a worker that has stopped keeps its message from the others. */
  leaseSeconds: number;
  signal: AbortSignal;
}

async function deliver(delivery: Delivery, { poison, handle, onFault, leaseSeconds }: Trigger): Promise<void> {
  const { maxDequeueCount } = host.extensions.queues;
  let renewed = Promise.resolve();
  const renewal = setInterval(
    () => (renewed = renewed.then(() => delivery.hideFor(leaseSeconds)).catch(onFault)),
    (1000 * leaseSeconds) / 3,
  );
  const isDone =
    delivery.count <= maxDequeueCount &&
    (await handle(delivery.text).then(
      () => true,
      (error: unknown) => void onFault(error),
    ));
  clearInterval(renewal);
  await renewed;
  if (!isDone && delivery.count < maxDequeueCount) return delivery.hideFor(RETRY_SECONDS);
  if (!isDone) await poison?.send(delivery.text);
  await delivery.remove();
}

/** Takes one message at a time, until the signal. */
export async function listen(trigger: Trigger): Promise<void> {
  const { queue, onFault, leaseSeconds, signal } = trigger;
  while (!signal.aborted) {
    const delivery = await queue.receive(leaseSeconds).catch(onFault);
    if (delivery) await deliver(delivery, trigger).catch(onFault);
    else await pause(POLL_MS, undefined, { ref: false });
  }
}
