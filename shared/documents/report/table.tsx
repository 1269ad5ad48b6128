import type { ReactElement } from 'react';
import { valueText, type TableData } from '../../results/wire';

const STATUS_CLASSES: Record<string, string> = { OK: 'ok', FAIL: 'fail', 'NOT CHECKED': 'unchecked' };

export const statusClass = (status: unknown): string | undefined =>
  Object.hasOwn(STATUS_CLASSES, String(status)) ? STATUS_CLASSES[String(status)] : undefined;

interface TableProps {
  data: TableData;
  caption?: string;
  isHeading?: (row: TableData['rows'][number]) => boolean;
}

/** Columns that are blank all the way down are left out. */
export function Table({ data: { columns, rows }, caption, isHeading }: TableProps): ReactElement | null {
  if (rows.length === 0) return null;
  const shown = columns
    .map((column, k) => ({ ...column, k, isNumeric: rows.every((row) => typeof row[k] !== 'string') }))
    .filter(({ k }) => rows.some((row) => row[k] !== null && row[k] !== ''));
  const classOf = ({ name, isNumeric }: (typeof shown)[number], value: unknown): string | undefined => {
    if (isNumeric) return 'number';
    return (
      (['Status', 'Result'].includes(name) && statusClass(value)) || (String(value).length < 24 ? 'short' : undefined)
    );
  };
  return (
    <table>
      {caption && <caption>{caption}</caption>}
      <thead>
        <tr>
          {shown.map(({ name, unit, isNumeric }) => (
            <th key={name} scope="col" className={isNumeric ? 'number' : undefined}>
              {name}
              {unit && <small>{unit}</small>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className={isHeading?.(row) ? 'heading' : undefined}>
            {shown.map((column) => (
              <td key={column.k} className={classOf(column, row[column.k])}>
                {valueText(row[column.k])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
