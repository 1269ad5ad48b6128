// A job as the routes give it.

import type { Message } from '../model/messages';
import type { TableData } from '../results/wire';

export const JOB_STATUSES = ['queued', 'running', 'done', 'failed', 'cancelled'] as const;

export interface Progress {
  /** From 0 to 1. */
  progress: number;
  doing?: string;
}

export interface Job<Result = unknown> extends Progress {
  id: string;
  status: (typeof JOB_STATUSES)[number];
  /** Null until it is done. */
  result: Result | null;
  /** Why it failed. */
  messages?: readonly Message[];
  /** With a failure: the model is at fault, so trying again will not help. */
  isRefused?: boolean;
  expires: string;
}

/** Some rows of a long table, and the route to the rest. */
export type Page = Pick<TableData, 'rows'> & { next?: string };
