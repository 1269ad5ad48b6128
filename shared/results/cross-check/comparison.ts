import { formatNumber } from '../../units/convert';
import type { Quantity } from '../../units/quantities';
import type { Status } from '../../working/check';

export interface Comparison {
  check: string;
  method: string;
  where?: string;
  name?: string;
  elements?: number;
  other?: number;
  quantity?: Quantity;
  difference?: number;
  band?: number;
  status: Status;
  note: string;
}

type Values = Omit<Comparison, 'status' | 'note' | 'difference'> & { elements: number; other: number; band: number };

/** The difference is over the other method's value, or over `least` if that is larger, so small values do not alarm. */
export function compare(values: Values, least = 0, remark = ''): Comparison {
  const { elements, other, band } = values;
  const difference =
    (Math.abs(other) > 0 ? Math.sign(other) : 1) * ((elements - other) / (Math.max(Math.abs(other), least) || 1));
  const isOutside = Math.abs(difference) > band;
  const flag = isOutside
    ? `Outside the band: the finite elements give ${formatNumber(100 * Math.abs(difference), 2)}% ${difference > 0 ? 'more' : 'less'}.`
    : '';
  return { ...values, difference, status: isOutside ? 'FAIL' : 'OK', note: `${flag} ${remark}`.trim() };
}

export function notApplicable(check: string, method: string, reason: string, where?: string): Comparison {
  return { check, method, where, status: 'NOT CHECKED', note: `${reason}.` };
}

/** Wide enough for what the methods differ by on a regular floor that is modelled rightly. */
export const BANDS = {
  moment: 0.2,
  exteriorMoment: 0.5,
  staticMoment: 0.05,
  interiorColumn: 0.2,
  edgeColumn: 0.3,
  punching: 0.3,
  steel: 0.25,
  pressure: 0.15,
  deflection: 0.35,
  mesh: 0.05,
};
