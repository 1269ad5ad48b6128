import { Button, Combobox, Field, Input, Option } from '@fluentui/react-components';
import type { Dispatch, ReactElement, SetStateAction } from 'react';
import type { Reply } from '../../../shared/results/wire';
import { usePane } from '../pane';
import type { Floor } from '../state/floor';
import { askRoute } from '../state/results';
import { useStyles } from '../styles';
import { sweepRequest } from './request';
import { SweepResults } from './sweep-results';

/** It is kept while another tab is open. */
export interface SweepState {
  vary: { what: string; values: string }[];
  /** `json` is the model that it was made from. */
  last?: { reply: Reply; json: string };
}

export const NO_SWEEP: SweepState = { vary: [{ what: 'Slabs, Thickness', values: '' }] };

const SUGGESTIONS = [
  'Slabs, Thickness',
  'Materials, fc',
  'Columns, Width',
  'Area loads, Live, Load',
  'Settings, Cover',
  'Settings, Code',
];

interface Props {
  floor: Floor;
  state: SweepState;
  onState: Dispatch<SetStateAction<SweepState>>;
}

export function SweepTab({ floor, state: { vary, last }, onState }: Props): ReactElement {
  const styles = useStyles();
  const { workbook, act } = usePane();
  const setVary = (next: SweepState['vary']): void => onState((state) => ({ ...state, vary: next }));
  const change = (k: number, part: Partial<SweepState['vary'][number]>): void =>
    setVary(vary.with(k, { ...vary[k], ...part }));

  const start = (thinnest: boolean): void =>
    act('Sweeping', async (signal) => {
      const given = vary.filter(({ what, values }) => values.trim() !== '' || (what.trim() !== '' && !thinnest));
      const asked = { vary: given.map(({ what, values }) => ({ what: what.trim(), values })), thinnest };
      const sweep = await sweepRequest(asked, floor, workbook, signal);
      const reply = await askRoute<Reply>('jobs', floor.json, { sweep }, signal);
      onState((state) => ({ ...state, last: { reply, json: floor.json } }));
      return undefined;
    });

  return (
    <div className={styles.column}>
      {vary.map(({ what, values }, k) => (
        <div key={k} className={styles.pairs}>
          <Field label={k === 0 ? 'Vary' : `Also vary (${k + 1})`} size="small">
            <Combobox
              freeform
              style={{ minWidth: 0 }}
              value={what}
              selectedOptions={[what]}
              onChange={({ target }) => change(k, { what: target.value })}
              onOptionSelect={(_, { optionText }) => optionText && change(k, { what: optionText })}
            >
              {SUGGESTIONS.map((text) => (
                <Option key={text}>{text}</Option>
              ))}
            </Combobox>
          </Field>
          <Field label={k === 0 ? 'Values' : `Values (${k + 1})`} size="small">
            <Input
              value={values}
              placeholder="from:to:step"
              onChange={(_, { value }) => change(k, { values: value })}
            />
          </Field>
        </div>
      ))}
      <p className={styles.note}>
        Name a table and a column, or a cell such as Inputs!B2. Give a list, 200; 225; 250, or a range, 200:300:25. The
        table Rates has the prices.
      </p>
      <div className={styles.row}>
        <Button appearance="primary" onClick={() => start(false)}>
          Run sweep
        </Button>
        <Button onClick={() => setVary([...vary, { what: '', values: '' }])}>Add a value</Button>
        <Button onClick={() => start(true)}>Find the thinnest slab that passes</Button>
      </div>
      {last && <SweepResults reply={last.reply} floor={floor} isStale={last.json !== floor.json} />}
    </div>
  );
}
