import { Button, Field, Input, Select } from '@fluentui/react-components';
import { useState, type ReactElement } from 'react';
import { Refusal } from '../../../shared/model/messages';
import { readValue } from '../../../shared/model/read/value';
import { isRequired, type Column, type Table } from '../../../shared/model/schema/column';
import { splitHeader } from '../../../shared/model/source/header';
import type { Cell, RawCell } from '../../../shared/model/source/raw';
import { choicesOf } from '../../../shared/sheets/model-sheet';
import { unitOf } from '../../../shared/units/quantities';
import type { Question } from '../confirm';
import { usePane } from '../pane';
import { systemOf, type Floor } from '../state/floor';
import { useStyles } from '../styles';
import { planRemoval, planSave, type EditPlan } from './edits';
import { fieldOf, formulaAt, isHeaderOf, namesIn, partsOf, rowsIn } from './layout';
import { applyPlan } from './write';

/** Of a table that the sheet does not have yet, this many columns are offered at first. */
const FIRST_COLUMNS = 5;

function cellOf({ kind }: Column, typed: string): Cell {
  const text = typed.trim();
  if (text === '') return null;
  return (kind === 'number' || kind === 'measure') && /^-?\d*\.?\d+$/.test(text) ? Number(text) : text;
}

export function RowForm({ floor, table, index }: { floor: Floor; table: Table; index?: number }): ReactElement {
  const styles = useStyles();
  const { workbook, act, confirm, edit } = usePane();
  const [typed, setTyped] = useState(new Map<Column, string>());
  const [showsAll, setShowsAll] = useState(false);
  const { range } = floor;
  const system = systemOf(floor);
  const row = index === undefined ? undefined : rowsIn(range, table)[index];
  const headers: RawCell[] = row?.map(({ header }) => header) ?? partsOf(range, table.name).at(-1)?.headers ?? [];
  const all = Object.values(table.columns);
  const usual = headers.length > 0 ? [] : all.filter(({ name }) => !/^[XY][12]$/.test(name)).slice(0, FIRST_COLUMNS);
  const shown = all.filter(
    (column) =>
      showsAll || isRequired(column) || usual.includes(column) || headers.some((header) => isHeaderOf(column, header)),
  );

  const unitFor = (column: Column): string | undefined =>
    fieldOf(row, column)?.cell.unit ??
    splitHeader(String(headers.find((header) => isHeaderOf(column, header))?.value)).unit;
  const valueOf = (column: Column): string => typed.get(column) ?? String(fieldOf(row, column)?.cell.value ?? '');
  function faultOf(column: Column): string | undefined {
    const cell = cellOf(column, valueOf(column));
    if (cell === null) return isRequired(column) && typed.size > 0 ? 'This is needed.' : undefined;
    try {
      return void readValue(column, cell, { system, unit: unitFor(column), where: '' });
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  }

  function apply(plan: EditPlan, question?: Question): void {
    act('Writing to the sheet', async () => {
      if (question && !(await confirm(question))) return undefined;
      await applyPlan(workbook, range, plan);
      edit({ table: table.name });
      return undefined;
    });
  }
  function save(): void {
    const changed = [...typed].filter(([column, text]) => text !== String(fieldOf(row, column)?.cell.value ?? ''));
    const plan = planSave(
      range,
      table,
      index,
      new Map(changed.map(([column, text]) => [column, cellOf(column, text)])),
      system,
    );
    const text = `Saving puts a value in place of the formula in ${plan.formulas.join(' and ')}.`;
    apply(plan, plan.formulas.length > 0 ? { title: 'Replace a formula?', text, yes: 'Replace' } : undefined);
  }

  const fields = shown.map((column) => {
    const unit =
      unitFor(column) ??
      (column.kind === 'number' || column.kind === 'place' ? unitOf(column.quantities[0], system) : '');
    const choices = choicesOf(column, (name) => namesIn(range, name));
    const field = fieldOf(row, column);
    const formula = field && formulaAt(range, field.cell);
    const control = {
      value: valueOf(column),
      onChange: (_: unknown, { value }: { value: string }) => setTyped(new Map(typed).set(column, value)),
    };
    return (
      <Field
        key={column.name}
        size="small"
        label={unit ? `${column.name} [${unit}]` : column.name}
        required={isRequired(column)}
        hint={formula ? `From the formula ${formula}` : column.help}
        validationMessage={faultOf(column)}
      >
        {choices.length > 0 ? (
          <Select {...control} className={styles.select}>
            {[...new Set(['', control.value, ...choices])].map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </Select>
        ) : (
          <Input {...control} autoFocus={column === shown[0]} />
        )}
      </Field>
    );
  });
  return (
    <form
      className={styles.column}
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        save();
      }}
    >
      <h2 className={styles.heading}>
        {table.isPairs ? table.name : `${table.name}, ${index === undefined ? 'new row' : `row ${index + 1}`}`}
      </h2>
      {fields}
      {shown.length < all.length && (
        <Button size="small" onClick={() => setShowsAll(true)}>
          Show {all.length - shown.length} more
        </Button>
      )}
      <div className={`${styles.row} ${styles.footer}`}>
        <Button
          appearance="primary"
          type="submit"
          disabled={typed.size === 0 || [...typed.keys(), ...all.filter(isRequired)].some(faultOf)}
        >
          Save
        </Button>
        <Button style={{ minWidth: 0 }} onClick={() => edit({ table: table.name })}>
          Back
        </Button>
        {index !== undefined && !table.isPairs && (
          <Button
            style={{ minWidth: 0 }}
            onClick={() =>
              apply(planRemoval(range, table, index), {
                title: 'Remove this row?',
                text: `Its cells in ${table.name} will be emptied.`,
                yes: 'Remove',
              })
            }
          >
            Remove
          </Button>
        )}
      </div>
    </form>
  );
}
