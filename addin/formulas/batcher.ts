// Gathers the calls on one model into one request, and remembers the answers by the model's content.

import { LRUCache } from 'lru-cache';
import type { Answer, Query } from '../../shared/results/wire';
import { FormulaError } from './host';
import { requestAnswers } from './service';

/** Excel calls a sheet's formulas in one burst. */
const GATHER_MS = 20;
const MOST_QUERIES = 2000;
const MODELS_KEPT = 12;

interface Batch {
  queries: Query[];
  answers: Promise<Answer[]>;
  controller: AbortController;
  isOpen: boolean;
  /** Calls that still want an answer. The request is dropped when the last one is cancelled. */
  waiting: number;
}

interface ModelEntry {
  asked: Map<string, { batch: Batch; index: number }>;
  latest?: Batch;
}

const models = new LRUCache<string, ModelEntry>({ max: MODELS_KEPT });

export const cancelled = (): FormulaError => new FormulaError('The calculation was cancelled.', true);

function openBatch(modelJson: string): Batch {
  const [queries, controller] = [[] as Query[], new AbortController()];
  const gathered = new Promise((resolve) => setTimeout(resolve, GATHER_MS)).then(() => {
    batch.isOpen = false;
    return requestAnswers(modelJson, queries, controller.signal);
  });
  const batch: Batch = { queries, controller, answers: gathered, isOpen: true, waiting: 0 };
  // A failure is not remembered: an aborted batch is never joined again.
  gathered.then(
    () => (batch.waiting = Infinity),
    () => controller.abort(),
  );
  return batch;
}

export function ask(modelJson: string, query: Query, signal: AbortSignal): Promise<Answer> {
  if (signal.aborted) return Promise.reject(cancelled());
  const entry: ModelEntry = models.get(modelJson) ?? { asked: new Map() };
  models.set(modelJson, entry);
  const key = JSON.stringify(query);
  let place = entry.asked.get(key);
  if (!place || place.batch.controller.signal.aborted) {
    const { latest } = entry;
    const canJoin = latest?.isOpen && !latest.controller.signal.aborted && latest.queries.length < MOST_QUERIES;
    const batch = (entry.latest = canJoin ? latest : openBatch(modelJson));
    entry.asked.set(key, (place = { batch, index: batch.queries.push(query) - 1 }));
  }

  const { batch, index } = place;
  batch.waiting++;
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => {
      if (--batch.waiting === 0) batch.controller.abort(cancelled());
      reject(cancelled());
    });
    batch.answers.then((answers) => resolve(answers[index]), reject);
  });
}
