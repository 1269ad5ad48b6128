import { useEffect, useState, useSyncExternalStore } from 'react';
import { messageText, Refusal } from '../../../shared/model/messages';
import { cancelled } from '../../formulas/batcher';
import { jobs } from '../../formulas/service';
import { serviceWatch } from '../../formulas/service-watch';

export interface Progress {
  doing: string;
  /** From 0 to 1, where it is known. */
  done?: number;
}

export type Work<T> = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<T>;

export interface Task<T> {
  /** Only ever of the current work. */
  value?: T;
  /** The last value, which may be out of date. */
  latest?: T;
  error?: Error;
  progress?: Progress;
  cancel: () => void;
  retry: () => void;
}

export const errorText = (error: unknown): string =>
  error instanceof Refusal ? messageText(error.messages[0]) : error instanceof Error ? error.message : String(error);

/** The oldest job under way, if there is any. */
export function useJob(): Progress | undefined {
  const [job] = useSyncExternalStore(jobs.subscribe, jobs.get).values();
  return job && { doing: job.doing ?? 'Working', done: job.progress };
}

/** Runs the work, and again whenever it is replaced or the service comes back. The work must be memoised. */
export function useTask<T>(work: Work<T> | undefined): Task<T> {
  const [state, setState] = useState<
    Omit<Task<T>, 'cancel' | 'retry'> & { of?: Work<T>; controller?: AbortController }
  >({});
  const [attempt, setAttempt] = useState(0);
  const returns = useSyncExternalStore(serviceWatch.subscribe, () => serviceWatch.returns);

  useEffect(() => {
    if (!work) return;
    const controller = new AbortController();
    let isCurrent = true;
    const update = (next: typeof state): void => {
      if (isCurrent) setState(({ latest }) => ({ latest, ...next, of: work, controller }));
    };
    update({ progress: { doing: 'Working' } });
    work(controller.signal, (progress) => update({ progress })).then(
      (value) => update({ value, latest: value }),
      (error: Error) => update({ error }),
    );
    return () => {
      isCurrent = false;
      controller.abort(cancelled());
    };
  }, [work, attempt, returns]);

  const current = state.of === work ? state : { latest: state.latest, progress: work && { doing: 'Working' } };
  return { ...current, cancel: () => state.controller?.abort(cancelled()), retry: () => setAttempt(attempt + 1) };
}
