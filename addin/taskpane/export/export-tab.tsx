import { Button } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { findTable, RESULT_TABLES } from '../../../shared/results/catalogue';
import { frozenSheet, liveSheet } from '../../../shared/sheets/result-sheets';
import { Chooser } from '../controls';
import { usePane } from '../pane';
import { showNewSheet } from '../sheets';
import { systemOf, type Floor } from '../state/floor';
import { askTable } from '../state/results';
import { useStyles } from '../styles';
import { saveDocument } from './files';

export function ExportTab({ floor }: { floor: Floor }): ReactElement {
  const styles = useStyles();
  const { workbook, act } = usePane();
  const [table, setTable] = useState('Bar schedule');
  const { json, model } = floor;
  const title = model?.title ?? 'Floor';
  async function freeze(signal: AbortSignal): Promise<string> {
    const sheet = frozenSheet(table, await askTable(json, { kind: 'table', table }, signal), systemOf(floor));
    return showNewSheet(workbook, { ...sheet, name: `${table} values` });
  }
  return (
    <div className={styles.column}>
      <h2 className={styles.heading}>Files</h2>
      <Button
        appearance="primary"
        onClick={() => act('Writing the report', (signal) => saveDocument(json, 'html', `${title} report`, signal))}
      >
        Calculation report
      </Button>
      <p className={styles.note}>
        One HTML file, with inputs, plans, results, working and the cross-check. Open it in a browser to print it.
      </p>
      <Button
        onClick={() => act('Drawing the bars', (signal) => saveDocument(json, 'dxf', `${title} reinforcement`, signal))}
      >
        Reinforcement plan
      </Button>
      <p className={styles.note}>
        A DXF drawing, with a layer for each face and direction, and the marks of the bar schedule.
      </p>
      <h2 className={styles.heading}>A table on a new sheet</h2>
      <Chooser label="Table" value={table} options={RESULT_TABLES.map(({ name }) => name).sort()} onChange={setTable} />
      <p className={styles.note}>{findTable(table).help}</p>
      <div className={styles.pairs}>
        <Button
          onClick={() => act('Writing the formula', () => showNewSheet(workbook, liveSheet(table, systemOf(floor))))}
        >
          Live formula
        </Button>
        <Button onClick={() => act('Writing the values', freeze)}>Frozen values</Button>
      </div>
      <p className={styles.note}>
        A live table follows the model. Frozen values do not, and need no add-in to be read.
      </p>
      <h2 className={styles.heading}>Pictures and working</h2>
      <p className={styles.note}>
        Under View, any picture can go on a sheet. Under Checks, any check can be written as native formulas.
      </p>
      <p className={styles.note}>
        <b>A qualified engineer must check the results before anything is built.</b>
      </p>
    </div>
  );
}
