// Solves on other threads, so that a function stays free to answer, and a solve can be stopped.

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Progress } from '../../shared/remote/job';
import type { Solved, Task, ThreadMessage } from './task';

/** Beside the bundle. Run from source, it is the one that was last built. */
const SCRIPT = ['thread.js', '../../dist/thread.js'].map((path) => new URL(path, import.meta.url)).find(existsSync);
/** A run makes much garbage, and a large young generation saves about a fifth of its time. */
const HEAP = { maxOldGenerationSizeMb: 4096, maxYoungGenerationSizeMb: 192 };
/** A thread that has been idle this long hands its memory back. */
const IDLE_MS = 10 * 60_000;
const MODELS_REMEMBERED = 8;

export interface Watch {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface Waiting extends Watch {
  task: Task;
  key: string;
  resolve: (solved: Solved) => void;
  reject: (error: unknown) => void;
}

interface Thread {
  worker: Worker;
  /** The models that it last solved, whose stages it may still have. */
  keys: string[];
  current?: Waiting;
  idle?: NodeJS.Timeout;
}

export class Threads {
  /** The one used last comes first, as an edited model is most like the last. */
  private threads: Thread[] = [];
  private waiting: Waiting[] = [];

  constructor(private readonly size: number) {}

  solve(task: Task, watch: Watch = {}): Promise<Solved> {
    // Variants share a model's text and nothing else.
    const key = createHash('sha256')
      .update(task.model)
      .update(task.question.kind === 'variant' ? String(task.question.index) : '')
      .digest('base64');
    return new Promise((resolve, reject) => {
      watch.signal?.throwIfAborted();
      const own = { ...watch, task, key, resolve, reject };
      watch.signal?.addEventListener('abort', () => this.abandon(own), { once: true });
      this.waiting.push(own);
      this.dispatch();
    });
  }

  private abandon(own: Waiting): void {
    this.waiting = this.waiting.filter((other) => other !== own);
    own.reject(own.signal?.reason);
    const thread = this.threads.find(({ current }) => current === own);
    if (thread) this.retire(thread);
  }

  private dispatch(): void {
    this.waiting = this.waiting.filter((own) => {
      const thread = this.threadFor(own.key);
      if (!thread) return true;
      clearTimeout(thread.idle);
      thread.current = own;
      thread.keys = [own.key, ...thread.keys.filter((key) => key !== own.key)].slice(0, MODELS_REMEMBERED);
      this.threads = [thread, ...this.threads.filter((other) => other !== thread)];
      thread.worker.ref();
      thread.worker.postMessage(own.task);
      return false;
    });
  }

  /** A model that is being solved is waited for, and not solved twice. */
  private threadFor(key: string): Thread | undefined {
    if (this.threads.some(({ current }) => current?.key === key)) return undefined;
    const free = this.threads.filter(({ current }) => !current);
    return (
      free.find(({ keys }) => keys.includes(key)) ??
      free[0] ??
      (this.threads.length < this.size ? this.start() : undefined)
    );
  }

  private start(): Thread {
    if (!SCRIPT) throw new Error('thread.js is missing. Run npm run build.');
    const thread: Thread = {
      worker: new Worker(SCRIPT, { execArgv: [], resourceLimits: HEAP }),
      keys: [],
    };
    thread.worker.on('message', (message: ThreadMessage) => this.hear(thread, message));
    thread.worker.on('error', (error) => this.retire(thread, error));
    thread.worker.on('exit', () => this.retire(thread, new Error('The solving thread stopped')));
    return thread;
  }

  private hear(thread: Thread, message: ThreadMessage): void {
    const { current } = thread;
    if (!current) return;
    if (message.kind === 'progress') return current.onProgress?.({ progress: message.progress, doing: message.doing });
    // After a fault, what the thread has kept cannot be trusted.
    if (message.kind === 'fault') return this.retire(thread, message.error);
    thread.current = undefined;
    thread.worker.unref();
    thread.idle = setTimeout(() => this.retire(thread), IDLE_MS).unref();
    current.resolve(message);
    this.dispatch();
  }

  private retire(thread: Thread, error?: unknown): void {
    if (!this.threads.includes(thread)) return;
    this.threads = this.threads.filter((other) => other !== thread);
    clearTimeout(thread.idle);
    thread.current?.reject(error);
    thread.current = undefined;
    void thread.worker.terminate();
    this.dispatch();
  }
}
