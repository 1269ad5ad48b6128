import type { ReactElement } from 'react';
import { groupBy } from '../../geometry/numbers';
import type { InputRecord, Model } from '../../model/model';
import { describe } from '../../units/convert';

function valueOf({ value, quantity, given }: InputRecord, { system }: Model): ReactElement {
  const text = typeof value === 'number' ? describe(value, quantity ?? 'number', system) : value;
  return given ? <b>{text}</b> : <i>{text}</i>;
}

function pairsOf(records: readonly InputRecord[], model: Model): ReactElement[] {
  return records.map((record) => (
    <span key={record.item} className="pair">
      {record.item} {valueOf(record, model)}
    </span>
  ));
}

/** A new row starts wherever the name changes or an item comes round again. */
function rowsOf(records: readonly InputRecord[]): InputRecord[][] {
  const rows: InputRecord[][] = [];
  for (const record of records) {
    const last = rows.at(-1);
    if (last && last[0].row === record.row && last.every(({ item }) => item !== record.item)) last.push(record);
    else rows.push([record]);
  }
  return rows;
}

/** A value that is assumed for every row of a table is stated once, under it. */
function InputTable({ name, records, model }: { name: string; records: InputRecord[]; model: Model }): ReactElement {
  const rows = rowsOf(records);
  const byItem = [...groupBy(records, ({ item }) => item)].filter(([item]) => item !== 'Name');
  const isCommon = (own: InputRecord[]): boolean =>
    rows.length === 1 ||
    (own.length === rows.length && own.every(({ given, value }) => !given && value === own[0].value));
  const items = byItem.filter(([, own]) => !isCommon(own)).map(([item]) => item);
  const common = byItem.filter(([, own]) => isCommon(own)).map(([, [first]]) => first);
  return (
    <div>
      <h3>
        {rows.length === 1 && rows[0][0].row && !rows[0][0].row.startsWith('row ')
          ? `${name}: ${rows[0][0].row}`
          : name}
      </h3>
      {rows.length > 1 && (
        <table className="inputs">
          <thead>
            <tr>
              {['Row', ...items].map((item) => (
                <th key={item} scope="col">
                  {item}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <td className="short">{row[0].row}</td>
                {items.map((item) => {
                  const record = row.find((own) => own.item === item);
                  return <td key={item}>{record && valueOf(record, model)}</td>;
                })}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {common.length > 0 && <p>{pairsOf(common, model)}</p>}
    </div>
  );
}

export function Inputs({ model }: { model: Model }): ReactElement {
  return (
    <>
      <p>
        Values in <b>bold</b> were given, and those in <i>italics</i> were assumed.
      </p>
      {[...groupBy(model.inputs, ({ table }) => table)].map(([name, records]) => (
        <InputTable key={name} {...{ name, records, model }} />
      ))}
    </>
  );
}
