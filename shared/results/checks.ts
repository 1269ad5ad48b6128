// Every kind of check in one shape, for lists that put failures first.

import { NOT_FOR_SERVICE } from '../design/soil';
import type { Status } from '../working/check';
import { findTable } from './catalogue';
import { recordsOf, valueText, type TableData } from './wire';

/** The tables that the verdict rests on. */
export const CHECK_TABLES = [
  'Punching',
  'Slab rebar',
  'Slab shear',
  'Column steel',
  'Beam rebar',
  'Deflections',
  'Crack widths',
  'Stresses',
  'Tendon schedule',
  'Tendon checks',
  'Soil',
];

export interface CheckLine {
  table: string;
  /** Its place in the table, from 1. */
  row: number;
  name: string;
  /** A table of factors, which checks nothing, has none. */
  status?: Status;
  ratio?: number;
  note: string;
}

export function checksOf(table: string, data: TableData): CheckLine[] {
  const keys = findTable(table)
    .key.replace(/\s*\(.*\)/, '')
    .split(', ');
  return recordsOf(data).flatMap((record, index) => {
    if (record.Note === NOT_FOR_SERVICE) return [];
    const name = keys
      .filter((key) => (record[key] ?? '') !== '')
      .map((key) => (typeof record[key] === 'number' ? `${key.toLowerCase()} ${valueText(record[key])}` : record[key]))
      .join(', ');
    const ratio = typeof record.Ratio === 'number' ? record.Ratio : undefined;
    return [
      {
        table,
        row: index + 1,
        name,
        status: (record.Status ?? undefined) as Status | undefined,
        ratio,
        note: String(record.Note ?? ''),
      },
    ];
  });
}
