import type { UnitSystem } from '../../units/quantities';
import { refuse, type Log } from '../messages';
import { findNamed, nameKey, unknownName } from '../names';
import { FORMAT } from '../schema/general-tables';
import { TABLE_LIST, TABLE_NAMES, TABLES, type TableKey } from '../schema/tables';
import { isBlank, whereOf, type RawField, type RawTable } from '../source/raw';
import type { Row, RowOf } from './row';
import { readRows } from './rows';
import { readValue } from './value';

export type Rows = { [Key in TableKey]: RowOf<(typeof TABLES)[Key]>[] };

function checkTitle({ title }: RawTable): void {
  const name = String(title.value);
  if (!findNamed(TABLE_LIST, name)) refuse(whereOf([name], title.address), unknownName('table', name, TABLE_NAMES));
}

/** A setting that decides how everything else is read. */
export function earlyValue<Key extends 'units' | 'format'>(
  fields: readonly RawField[],
  key: Key,
  table = 'Settings',
): RowOf<typeof TABLES.settings>['values'][Key] | undefined {
  const column = TABLES.settings.columns[key];
  const cell = fields.find(({ header }) => nameKey(String(header.value)) === key)?.cell;
  if (!cell || isBlank(cell.value) || cell.value === 0) return undefined;
  return readValue<never>(column as never, cell.value, {
    system: 'SI',
    where: whereOf([table, column.name], cell.address),
  });
}

export function readTables(raws: readonly RawTable[], log: Log): Rows {
  if (raws.length === 0) {
    log.error(
      '',
      'No model tables were found. Each table starts with its name alone in a row, such as Settings or Slabs.',
    );
  }
  const partsOf = (key: TableKey): RawTable[] =>
    raws.filter(({ title }) => nameKey(String(title.value)) === nameKey(TABLES[key].name));
  const settingFields = partsOf('settings').flatMap(({ rows }) => rows.flat());
  const format = earlyValue(settingFields, 'format') ?? FORMAT;
  if (format !== FORMAT)
    refuse(
      'Settings, Format',
      `The model is in format ${format}, and this release reads format ${FORMAT}. Update SlabSheet.`,
    );
  const system: UnitSystem = earlyValue(settingFields, 'units') ?? 'SI';
  log.attempt(raws, checkTitle);

  const entries = (Object.keys(TABLES) as TableKey[]).map((key) => {
    const parts = partsOf(key);
    if (key === 'settings') {
      const merged = { ...parts[0], title: { value: 'Settings' }, headers: [], rows: [settingFields] };
      return [key, readRows(TABLES[key], merged, system, log)];
    }
    return [
      key,
      parts.reduce<Row[]>((rows, raw) => [...rows, ...readRows(TABLES[key], raw, system, log, rows.length)], []),
    ];
  });
  log.stopOnErrors();
  return Object.fromEntries(entries) as Rows;
}
