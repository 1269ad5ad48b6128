// The entry point that Azure, Core Tools and the local host all load.

import { availableParallelism } from 'node:os';
import azure from '@azure/functions';
import { registerRoutes } from './http/register';
import { memoryFiles, type Files } from './jobs/files';
import { poisonQueueOf, QUEUE } from './jobs/names';
import { giveUp, work } from './jobs/work';
import { CONNECTION_SETTING, readSettings } from './settings';
import { Threads } from './solving/threads';

const { signIn, storage } = readSettings(process.env);

let opened: Promise<Files> | undefined;

/** Storage is not reached until there is a job, and is tried again if it could not be. */
function files(): Promise<Files> {
  opened ??= storage
    ? import('./jobs/blob-files').then(({ blobFiles }) => blobFiles(storage))
    : Promise.resolve(memoryFiles());
  opened.catch(() => (opened = undefined));
  return opened;
}

// Jobs have threads of their own, so that no request waits behind one.
const cores = availableParallelism();
const [forRequests, forJobs] = [new Threads(Math.min(4, Math.max(2, cores))), new Threads(cores)];
const queue = { queueName: QUEUE, connection: CONNECTION_SETTING };

registerRoutes({ signIn, files, threads: forRequests, queue: azure.output.storageQueue(queue) });

azure.app.storageQueue('work', {
  ...queue,
  handler: async (message, context) => work(message, context, await files(), forJobs),
});
azure.app.storageQueue('giveUp', {
  ...queue,
  queueName: poisonQueueOf(QUEUE),
  handler: async (message, context) => giveUp(message, context, await files()),
});
