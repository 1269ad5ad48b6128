import { factorsOf, FACTORS, withFactors, type FactorName } from '../../codes/common/editions';
import type { DesignCode } from '../../codes/design-code';
import { CODES, findAnnex, findCode } from '../../codes/registry';
import { listOf, quote } from '../names';
import type { Row } from '../read/row';

type CodeRow = Row<{ code?: string; annex?: string } & Partial<Record<FactorName, number>>>;

function named(
  name: string,
  annex: string | undefined,
  refuse: (key: 'code' | 'annex', message: string) => never,
): DesignCode {
  const available = listOf(
    CODES.map((own) => own.name),
    CODES.length,
  );
  const code =
    findCode(name) ?? refuse('code', `There is no design code called ${quote(name)}. The codes are: ${available}.`);
  if (annex === undefined) return code;
  const annexes =
    code.annexes?.map((own) => own.annex ?? '') ??
    refuse('annex', `${code.name} has no national annexes. Leave Annex blank.`);
  return (
    findAnnex(code, annex) ??
    refuse('annex', `${code.name} has no annex called ${quote(annex)}. It has: ${listOf(annexes, annexes.length)}.`)
  );
}

/** The code that a row names, under its annex and with the factors that the row overrides. */
export function codeOf(row: CodeRow): DesignCode | undefined {
  const { code: name, annex } = row.values;
  if (name === undefined) return undefined;
  const code = named(name, annex, (key, message) => row.refuse(key, message));
  const given = FACTORS.filter((key) => row.values[key] !== undefined);
  if (given.length === 0) return code;
  const own = factorsOf(code);
  for (const key of given.filter((factor) => !own.has(factor))) {
    const names = [...own].map((factor) => row.table.columns[factor].name);
    row.refuse(key, `${code.name} has no such factor. It has: ${listOf(names, names.length)}.`);
  }
  // The aggregate's size is in millimetres in every formula that has it.
  return withFactors(
    code,
    Object.fromEntries(given.map((key) => [key, Number(row.values[key]) * (key === 'aggregate' ? 1000 : 1)])),
  );
}

/** `ACI 318-19; EN 1992-1-1:2004 (UK)` */
export function comparedCodes(row: Row<{ compare?: string }>): DesignCode[] | undefined {
  return row.values.compare
    ?.split(/[;,\n]/)
    .filter((item) => item.trim() !== '')
    .map((item) => {
      const [name, annex] = item.split(/[()]/).map((part) => part.trim());
      return named(name, annex, (_, message) => row.refuse('compare', message));
    });
}
