import { parseArgs } from 'node:util';
import { refuse } from '../../../shared/model/messages';
import { quote } from '../../../shared/model/names';
import { calculationReply, formulasTable } from '../../../shared/results/working-table';
import { calculate, findCalculation } from '../../../shared/results/calculate';
import { workingSheet } from '../../../shared/sheets/result-sheets';
import { writeSheets } from '../files/output';
import { formatOf, outputKind, printReply } from './print';

export async function calcCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { format: { type: 'string' }, out: { type: 'string' }, strict: { type: 'boolean' } },
  });
  const [name = '', ...pairs] = positionals;
  const calculation = findCalculation(name);
  const inputs = new Map<string, string>();
  for (const pair of pairs) {
    const [, key, value] =
      /^([^=]+)=(.*)$/s.exec(pair) ??
      refuse('calc', `${quote(pair)} is not like d=210. Put quotes round a value that has spaces.`);
    if (inputs.has(key)) refuse(key, 'This is given twice.');
    inputs.set(key, value);
  }
  const reply = calculationReply(calculation, Object.fromEntries(inputs));
  if (values.out !== undefined) {
    outputKind(values.out, ['xlsx']);
    const { worked } = calculate(calculation, Object.fromEntries(inputs));
    await writeSheets(values.out, [workingSheet(formulasTable(worked))]);
  }
  await printReply(reply, formatOf(values.format));
  return values.strict && reply.tables.Result.rows.at(-1)?.[1] !== 'OK' ? 1 : 0;
}
