import { readFileSync } from 'node:fs';
import { Refusal } from '../../shared/model/messages';
import { readModel } from '../../shared/model/read-model';
import { answerQuery } from '../../shared/results/queries';
import { Run } from '../../shared/results/run';
import { calculationReply } from '../../shared/results/working-table';
import { recordsOf } from '../../shared/results/wire';
import { findCalculation } from '../../shared/results/calculate';

export const records = recordsOf;

/** A model, asked through the same queries that the formulas send. */
export function solve(model) {
  const run = new Run(readModel(model));
  const rows = (table, filter) => records(answerQuery({ kind: 'table', table, filter, columns: ['all'] }, run));
  return {
    run,
    rows,
    row(table, filter) {
      const found = rows(table, filter);
      if (found.length !== 1) throw new Error(`${found.length} rows of ${table} match ${filter}`);
      return found[0];
    },
    probe: (quantity, loadCase, x, y) =>
      answerQuery({ kind: 'probe', quantity, case: loadCase, points: [[x, y]] }, run).rows[0][0],
    explain: (table, filter) => records(answerQuery({ kind: 'explain', table, filter }, run)),
  };
}

export function calc(name, inputs) {
  const { tables } = calculationReply(findCalculation(name), { code: 'ACI 318-14', ...inputs });
  return Object.fromEntries(tables.Result.rows.map(([quantity, value]) => [quantity, value]));
}

/** The errors that a model, or any other work, is refused with, as one text. */
export function refusalOf(subject, table = 'Reactions') {
  try {
    if (typeof subject === 'function') subject();
    else solve(subject).rows(table);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error.messages
      .filter(({ level }) => level === 'error')
      .map(({ where, message }) => `${where}: ${message}`)
      .join('\n');
  }
  throw new Error('It was not refused');
}

export const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8'));
export const total = (rows, column) => rows.reduce((sum, row) => sum + row[column], 0);
export const largest = (rows, column) => Math.max(...rows.map((row) => row[column]));
export const smallest = (rows, column) => Math.min(...rows.map((row) => row[column]));
