import { Refusal, type Message } from '../../shared/model/messages';
import type { Answer, Query, Reply } from '../../shared/results/wire';
import { post as postTo, ServiceError } from '../../shared/remote/client';
import type { Progress } from '../../shared/remote/job';
import { FormulaError, host } from './host';
import { serviceWatch } from './service-watch';
import { Store } from './store';

/** The jobs under way, oldest first. */
export const jobs = new Store<ReadonlyMap<object, Progress>>(new Map());

/** One request about a model: what the route gives, or why it refuses the model. A large model becomes a job. */
export async function post<Body>(
  route: string,
  modelJson: string,
  fields: object,
  signal: AbortSignal,
): Promise<{ body: Body } | { messages: Message[] }> {
  const json = JSON.stringify({ ...fields, model: 0 }).replace(/0}$/, () => `${modelJson}}`);
  const key = {};
  const onProgress = (progress: Progress): void => jobs.set(new Map(jobs.get()).set(key, progress));
  try {
    return {
      body: await postTo<Body>({ url: host.serviceUrl, token: host.token }, route, json, { signal, onProgress }),
    };
  } catch (error) {
    if (signal.aborted) throw signal.reason;
    if (error instanceof Refusal) return { messages: [...error.messages] };
    if (error instanceof FormulaError) throw error;
    if (error instanceof ServiceError) throw new FormulaError(error.message, error.status !== 400);
    serviceWatch.reportDown();
    throw new FormulaError(
      `The SlabSheet service at ${host.serviceUrl} cannot be reached. Start it, and this will recalculate.`,
      true,
    );
  } finally {
    if (jobs.get().has(key)) jobs.set(new Map([...jobs.get()].filter(([other]) => other !== key)));
  }
}

/** An answer for each query. A refused model refuses them all. */
export async function requestAnswers(
  modelJson: string,
  queries: readonly Query[],
  signal: AbortSignal,
): Promise<Answer[]> {
  const reply = await post<Reply>('results', modelJson, { queries }, signal);
  if ('messages' in reply) return queries.map(() => reply);
  if (reply.body.answers?.length === queries.length) return reply.body.answers;
  throw new FormulaError('The service gave no answer. Recalculate to try again.', true);
}
