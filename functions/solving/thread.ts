// The entry point of a solving thread. It takes one task at a time.

import { parentPort } from 'node:worker_threads';
import { Refusal } from '../../shared/model/messages';
import { answer } from './answer';
import type { Task, ThreadMessage } from './task';

const tell = (message: ThreadMessage): void => parentPort?.postMessage(message);

parentPort?.on('message', (task: Task) => {
  answer(task, (progress) => tell({ kind: 'progress', ...progress })).then(tell, (error: Error) =>
    tell(error instanceof Refusal ? { kind: 'refused', messages: error.messages } : { kind: 'fault', error }),
  );
});
