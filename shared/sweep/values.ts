import { refuse } from '../model/messages';
import { quote } from '../model/names';
import { plainSigns } from '../model/read/amount';
import { LIMITS } from '../remote/limits';

export type SweptValue = string | number;

const NUMBER = String.raw`([+-]?(?:\d+\.?\d*|\.\d+))`;
const RANGE = new RegExp(`^${NUMBER} ?: ?${NUMBER} ?: ?${NUMBER} ?([^:]*)$`);

/** Reads a list, `200; 225; 250`, whose items may be ranges as from:to:step, as in `8:12:0.5 in`. */
export function parseValues(text: string, where: string): SweptValue[] {
  const items = plainSigns(text)
    .split(/;|, /)
    .map((item) => item.trim())
    .filter((item) => item !== '');
  if (items.length === 0)
    refuse(where, 'Give its values: a list such as 200; 225; 250, or a range such as 200:300:25.');
  let count = 0;
  return items.flatMap((item): SweptValue[] => {
    if (!/^[+-]?[\d. ]+:/.test(item)) return [new RegExp(`^${NUMBER}$`).test(item) ? Number(item) : item];
    const [, ...parts] =
      RANGE.exec(item) ?? refuse(where, `${quote(item)} is not a range. Write from:to:step, as in 200:300:25.`);
    const [from, to, step] = parts.map(Number);
    if (!(step > 0) || to < from)
      refuse(where, `${quote(item)} must rise from its first number to its second, by a step above 0.`);
    const length = Math.floor((to - from) / step + 1e-9) + 1;
    checkCount((count += length), where);
    return Array.from({ length }, (_, k) => Number((from + k * step).toPrecision(12))).map((value) =>
      parts[3] ? `${value} ${parts[3]}` : value,
    );
  });
}

export function checkCount(variants: number, where: string): void {
  if (variants > LIMITS.variants)
    refuse(where, `That is ${variants} variants, and the limit is ${LIMITS.variants}. Use larger steps.`);
}

/** The values of one variant. The last list changes fastest. */
export function valuesAt(lists: readonly (readonly SweptValue[])[], index: number): SweptValue[] {
  return lists.map((list, k) => list[Math.floor(index / countOf(lists.slice(k + 1))) % list.length]);
}

export const countOf = (lists: readonly (readonly SweptValue[])[]): number =>
  lists.reduce((total, { length }) => total * length, 1);
