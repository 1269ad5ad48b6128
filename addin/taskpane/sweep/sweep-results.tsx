import { Button } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { messageText } from '../../../shared/model/messages';
import { valueText, type Reply } from '../../../shared/results/wire';
import { frozenSheet } from '../../../shared/sheets/result-sheets';
import { OUTCOME_COLUMNS } from '../../../shared/sweep/table';
import { Chooser } from '../controls';
import { usePane } from '../pane';
import { showNewSheet } from '../sheets';
import { systemOf, type Floor } from '../state/floor';
import { STATUS_COLOURS, useStyles } from '../styles';
import { SweepChart } from './sweep-chart';

const MOST_LISTED = 60;

export function SweepResults({
  reply,
  floor,
  isStale,
}: {
  reply: Reply;
  floor: Floor;
  isStale: boolean;
}): ReactElement {
  const styles = useStyles();
  const { workbook, act } = usePane();
  const [shown, setShown] = useState('Cost');
  const table = reply.tables.Sweep;
  const names = table.columns.map(({ name }) => name);
  const verdictAt = names.lastIndexOf('Verdict');
  const heading = (k: number): string => (table.columns[k].unit ? `${names[k]} [${table.columns[k].unit}]` : names[k]);
  const variants = table.rows.map((row) => ({
    values: row.slice(1, verdictAt).map(String),
    verdict: String(row[verdictAt]),
    result: row[names.lastIndexOf(shown)],
    governs: String(row.at(-1)),
  }));
  return (
    <>
      <h2 className={styles.heading}>{variants.length} variants</h2>
      {isStale && <b style={{ color: STATUS_COLOURS['NOT CHECKED'] }}>The model has changed since this sweep.</b>}
      {reply.messages.map((message, k) => (
        <b key={k}>{message.where === 'Sweep' ? message.message : messageText(message)}</b>
      ))}
      <Chooser label="Chart" value={shown} options={names.slice(verdictAt + 1, -1)} onChange={setShown} />
      <SweepChart variants={variants} across={heading(1)} up={heading(names.lastIndexOf(shown))} />
      <Button
        onClick={() =>
          act('Writing the table', () =>
            showNewSheet(workbook, frozenSheet('Sweep', table, systemOf(floor), OUTCOME_COLUMNS)),
          )
        }
      >
        Put the table on a sheet
      </Button>
      <ul className={styles.list} aria-label="Variants">
        {variants.slice(0, MOST_LISTED).map(({ values, verdict, result, governs }, k) => (
          <li key={k} style={{ padding: '6px 4px' }}>
            <span className={styles.spread}>
              <span>{values.join('; ')}</span>
              <span>
                {valueText(result)} <b style={{ color: STATUS_COLOURS[verdict] }}>{verdict}</b>
              </span>
            </span>
            <p className={styles.note}>{governs}</p>
          </li>
        ))}
      </ul>
      {variants.length > MOST_LISTED && <p className={styles.note}>The table on a sheet has the rest.</p>}
    </>
  );
}
