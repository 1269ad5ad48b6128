import { Refusal, type Message } from '../../../shared/model/messages';
import { CHECK_TABLES, checksOf, type CheckLine } from '../../../shared/results/checks';
import { recordsOf, type Query, type TableData } from '../../../shared/results/wire';
import { severityOf, type Status } from '../../../shared/working/check';
import { ask } from '../../formulas/batcher';
import { post } from '../../formulas/service';
import type { Work } from './task';

export interface Results {
  verdict: Status;
  governs: string;
  summary: TableData;
  messages: Message[];
  /** The worst first. */
  checks: CheckLine[];
}

export async function askTable(json: string, query: Query, signal: AbortSignal): Promise<TableData> {
  const answer = await ask(json, query, signal);
  if ('messages' in answer) throw new Refusal(answer.messages);
  return answer.table;
}

export async function askRoute<Body>(route: string, json: string, fields: object, signal: AbortSignal): Promise<Body> {
  const reply = await post<Body>(route, json, fields, signal);
  if ('messages' in reply) throw new Refusal(reply.messages);
  return reply.body;
}

/**
 * Stage by stage, so that there is progress to show, and a cancelled run starts no more. The service keeps each stage.
 * A job has progress of its own and may go to any instance, so it asks for all at once.
 */
export function resultsOf(json: string, isJob: boolean): Work<Results> {
  return async (signal, report) => {
    const table = (name: string): Promise<TableData> => askTable(json, { kind: 'table', table: name }, signal);
    if (!isJob) {
      report({ doing: 'Meshing', done: 0.1 });
      await askTable(json, { kind: 'lookup', table: 'Nodes', column: 'Node', pick: 'max' }, signal);
      report({ doing: 'Solving', done: 0.3 });
      await table('Messages');
      report({ doing: 'Designing', done: 0.65 });
    }
    // A model that cannot be designed has no design tables, and its summary says why.
    const checked = CHECK_TABLES.map((name) =>
      table(name).then(
        (data) => checksOf(name, data),
        () => [],
      ),
    );
    const [summary, { rows }] = await Promise.all([table('Summary'), table('Messages')]);
    const messages = rows.map(([level, where, message]) => ({ level, where, message }) as Message);
    const [verdict, governs] = recordsOf(summary);
    return {
      verdict: verdict.Status as Status,
      governs: String(governs.Value),
      summary,
      messages,
      checks: (await Promise.all(checked)).flat().sort((a, b) => severityOf(b) - severityOf(a)),
    };
  };
}
