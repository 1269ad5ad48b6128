// The queue's handlers. A message may come twice, or again after a crash, so each first looks at what is done.

import type { InvocationContext } from '@azure/functions';
import type { Sweep } from '../../shared/sweep/plan';
import { sweepReply, type VariantOutcome } from '../../shared/sweep/table';
import { errorBody } from '../http/failure';
import { logEvent, logFault } from '../log';
import type { Solved, Task } from '../solving/task';
import type { Threads } from '../solving/threads';
import type { Files } from './files';
import { StoredJob, ticketSchema, type JobInput } from './stored-job';

const CANCEL_POLL_MS = 1000;
const PARTS_AT_ONCE = 25;

/** A message that names no job is dropped: nothing could come of trying it again. */
async function jobOf(message: unknown, files: Files): Promise<{ job: StoredJob; part: number } | undefined> {
  const ticket = ticketSchema.safeParse(message).data;
  const job = ticket && (await StoredJob.find(files, ticket.caller, ticket.id));
  return job && ticket.part < job.head.parts ? { job, part: ticket.part } : undefined;
}

/** Gives nothing if the job ends meanwhile, as it does when it is cancelled. */
async function solveUnlessEnded(job: StoredJob, task: Task, threads: Threads): Promise<Solved | undefined> {
  const controller = new AbortController();
  const ignore = (): void => undefined;
  const poll = setInterval(() => job.ending().then((ending) => ending && controller.abort(), ignore), CANCEL_POLL_MS);
  let [reported, reached] = [Promise.resolve(), 0];
  try {
    await job.report({ progress: 0, doing: 'Reading the model' });
    return await threads.solve(task, {
      signal: controller.signal,
      onProgress(progress) {
        if (job.head.parts > 1 || progress.progress <= reached) return;
        reached = progress.progress;
        reported = reported.then(() => job.report(progress)).catch(ignore);
      },
    });
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    clearInterval(poll);
  }
}

/** Whichever variant is last finds them all there. If two do, they make the same table. */
async function gather(job: StoredJob, sweep: Sweep): Promise<void> {
  if ((await job.countParts()) < job.head.parts) return;
  const outcomes: VariantOutcome[] = [];
  for (let from = 0; from < job.head.parts; from += PARTS_AT_ONCE) {
    const some = job.tickets.slice(from, from + PARTS_AT_ONCE).map(({ part }) => job.readPart<VariantOutcome>(part));
    outcomes.push(...((await Promise.all(some)) as VariantOutcome[]));
  }
  await job.end({ status: 'done', result: sweepReply(sweep, outcomes) });
}

async function doPart(job: StoredJob, part: number, input: JobInput, threads: Threads): Promise<Solved | undefined> {
  const { model } = input;
  if ('question' in input) {
    const solved = await solveUnlessEnded(
      job,
      { model, question: input.question, pagesAt: `jobs/${job.id}/pages` },
      threads,
    );
    if (solved?.kind === 'refused') await job.end({ status: 'failed', messages: solved.messages, isRefused: true });
    if (solved?.kind !== 'answer') return solved;
    await job.savePages(solved.pages);
    await job.end({ status: 'done', result: JSON.parse(solved.json) });
    return solved;
  }
  const { sweep, cells } = input;
  const question = { kind: 'variant', sweep, index: part, cells: cells?.[part] } as const;
  const solved = (await job.readPart(part)) ? undefined : await solveUnlessEnded(job, { model, question }, threads);
  if (solved?.kind === 'answer') await job.savePart(part, solved.json);
  await gather(job, sweep);
  return solved;
}

export async function work(
  message: unknown,
  context: InvocationContext,
  files: Files,
  threads: Threads,
): Promise<void> {
  const found = await jobOf(message, files);
  if (!found) return logEvent(context, { status: 'no such job' });
  const [{ job, part }, start] = [found, performance.now()];
  try {
    const input = (await job.ending()) ? await job.tidy() : await job.input();
    if (!input && !(await job.ending())) throw new Error('The input is missing');
    const solved = input ? await doPart(job, part, input, threads) : undefined;
    const stages = solved?.kind === 'answer' ? solved.stages : undefined;
    logEvent(context, {
      job: job.id,
      part,
      status: solved?.kind ?? 'passed over',
      milliseconds: Math.round(performance.now() - start),
      stages,
    });
  } catch (error) {
    logFault(context, error);
    const isMemory =
      error instanceof RangeError || (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    await job.fault(
      isMemory
        ? 'It ran out of memory. Use a larger Mesh size.'
        : `SlabSheet failed on it. Its log has the details under ${context.invocationId}.`,
    );
    // Azure logs what is thrown, so the cause, which might quote the model, is left behind.
    // eslint-disable-next-line preserve-caught-error
    throw new Error(`Part ${part} of job ${job.id} failed`);
  }
}

export async function giveUp(message: unknown, context: InvocationContext, files: Files): Promise<void> {
  const found = await jobOf(message, files);
  if (!found) return logEvent(context, { status: 'no such job' });
  const { job, part } = found;
  const reason =
    (await job.fault()) ??
    'The worker stopped each time, as it does when it runs out of memory or time. Try a larger Mesh size.';
  const what = job.head.parts > 1 ? `Variant ${part + 1}` : 'The job';
  await job.end({ status: 'failed', ...errorBody(`${what} was tried several times, and given up. ${reason}`) });
  logEvent(context, { job: job.id, part, status: 'given up' });
}
