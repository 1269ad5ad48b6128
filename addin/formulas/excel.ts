import { rangeAt } from '../workbook/excel-workbook';
import { FORMULAS } from './catalogue';
import { host } from './host';

function readBlanks(address: string): Promise<boolean[][]> {
  return Excel.run(async (context) => {
    const range = rangeAt(context, address).load('valueTypes');
    await context.sync();
    return range.valueTypes.map((row) => row.map((type) => type === Excel.RangeValueType.empty));
  });
}

/** The service is the one that served the add-in. An address kept in a workbook could not be trusted. */
export function registerFormulas(): void {
  Object.assign(host, { serviceUrl: new URL('api/v1/', location.href).href, readBlanks });
  for (const [name, formula] of FORMULAS) CustomFunctions.associate(name, formula);
}
