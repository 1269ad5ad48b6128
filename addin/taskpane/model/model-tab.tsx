import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { findNamed } from '../../../shared/model/names';
import type { Table } from '../../../shared/model/schema/column';
import { TABLE_LIST, TABLES } from '../../../shared/model/schema/tables';
import { splitHeader } from '../../../shared/model/source/header';
import { isBlank, type RawField } from '../../../shared/model/source/raw';
import { Chooser, Item } from '../controls';
import { usePane, type RowChoice } from '../pane';
import type { Floor } from '../state/floor';
import { useStyles } from '../styles';
import { rowsIn } from './layout';
import { LayoutForm } from './layout-form';
import { RowForm } from './row-form';

function fieldText({ header, cell }: RawField): string {
  const { name, unit = '' } = splitHeader(String(header.value));
  return `${name} ${cell.value} ${typeof cell.value === 'number' ? unit : ''}`.trim();
}

export function ModelTab({
  floor,
  editing = { table: TABLES.slabs.name },
}: {
  floor: Floor;
  editing?: RowChoice;
}): ReactElement {
  const styles = useStyles();
  const { edit, goTo } = usePane();
  const table: Table = findNamed(TABLE_LIST, editing.table) ?? TABLES.slabs;
  const rows = rowsIn(floor.range, table);
  const { row } = editing;
  if (row === 'new' || (row !== undefined && rows[row]))
    return <RowForm key={`${table.name} ${row}`} floor={floor} table={table} index={row === 'new' ? undefined : row} />;

  const countOf = (name: string): number => rowsIn(floor.range, findNamed(TABLE_LIST, name) as Table).length;
  return (
    <div className={styles.column}>
      <Chooser
        label="Table"
        value={table.name}
        options={TABLE_LIST.map(({ name }) => name)}
        textOf={(name) => (countOf(name) > 0 && name !== TABLES.settings.name ? `${name} (${countOf(name)})` : name)}
        onChange={(name) => edit({ table: name })}
      />
      <p className={styles.note}>{table.help}</p>
      {rows.length > 0 && (
        <ul className={styles.list}>
          {rows.map((fields, index) => {
            const filled = fields.filter(({ cell }) => !isBlank(cell.value));
            return (
              <Item
                key={index}
                title={table.isPairs ? table.name : String(filled[0]?.cell.value ?? '')}
                detail={filled
                  .slice(table.isPairs ? 0 : 1)
                  .map(fieldText)
                  .join(' · ')}
                onClick={() => {
                  goTo(`(${fields[0]?.cell.address})`, true);
                  edit({ table: table.name, row: index });
                }}
              />
            );
          })}
        </ul>
      )}
      {table === TABLES.tendons && rows.length === 0 && <LayoutForm floor={floor} />}
      {!(table.isPairs && rows.length > 0) && (
        <div>
          <Button appearance="primary" onClick={() => edit({ table: table.name, row: 'new' })}>
            Add a row
          </Button>
        </div>
      )}
    </div>
  );
}
