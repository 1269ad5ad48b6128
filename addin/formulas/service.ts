import type { Message } from '../../shared/model/messages';
import type { Answer, Query, Reply } from '../../shared/results/wire';
import { FormulaError, host } from './host';
import { serviceWatch } from './service-watch';

/** Azure cuts a request off after 230 s. */
const TIMEOUT_MS = 235_000;

/** One request about a model: what the route gives, or why it refuses the model. */
export async function post<Body>(
  route: string,
  modelJson: string,
  fields: object,
  controller: AbortController,
): Promise<{ body: Body } | { messages: Message[] }> {
  const timer = setTimeout(
    () => controller.abort(new FormulaError('The service took too long. Try a larger Mesh size.', true)),
    TIMEOUT_MS,
  );
  try {
    const response = await fetch(`${host.serviceUrl}${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...fields, model: 0 }).replace(/0}$/, () => `${modelJson}}`),
      signal: controller.signal,
    });
    const body = (await response.json().catch(() => undefined)) as (Body & Partial<Reply>) | undefined;
    if (response.ok && body) return { body };
    if (response.status === 422 && body?.messages) return { messages: body.messages };
    throw new FormulaError(
      body?.messages?.[0]?.message ?? `The service answered with status ${response.status}. Recalculate to try again.`,
      response.status !== 400,
    );
  } catch (error) {
    if (controller.signal.aborted) throw controller.signal.reason;
    if (error instanceof FormulaError) throw error;
    serviceWatch.reportDown();
    throw new FormulaError(
      `The SlabSheet service at ${host.serviceUrl} cannot be reached. Start it, and this will recalculate.`,
      true,
    );
  } finally {
    clearTimeout(timer);
  }
}

/** An answer for each query. A refused model refuses them all. */
export async function requestAnswers(
  modelJson: string,
  queries: readonly Query[],
  controller: AbortController,
): Promise<Answer[]> {
  const reply = await post<Reply>('results', modelJson, { queries }, controller);
  if ('messages' in reply) return queries.map(() => reply);
  if (reply.body.answers?.length === queries.length) return reply.body.answers;
  throw new FormulaError('The service gave no answer. Recalculate to try again.', true);
}
