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

async function readMerges(address: string): Promise<string[] | undefined> {
  if (!Office.context.requirements.isSetSupported('ExcelApi', '1.13')) return undefined;
  return Excel.run(async (context) => {
    const merged = rangeAt(context, address).getMergedAreasOrNullObject().load('address');
    await context.sync();
    // A sheet's name may hold the comma that parts the blocks.
    return merged.isNullObject ? [] : (merged.address.match(/![$A-Z\d]+:[$A-Z\d]+/g) ?? []);
  });
}

/** The service is the one that served the add-in. An address kept in a workbook could not be trusted. */
export function registerFormulas(): void {
  Object.assign(host, { serviceUrl: new URL('api/v1/', location.href).href, readBlanks, readMerges });
  for (const [name, formula] of FORMULAS) CustomFunctions.associate(name, formula);
}
