import type { DesignCode } from '../codes/design-code';
import type { UnitSystem } from '../units/quantities';
import { evaluate, type Outcome } from '../working/evaluate';
import type { Tendon } from './tendon';

export function checkTendon(
  { fpu, jacking, transfer }: Pick<Tendon, 'fpu' | 'jacking' | 'transfer'>,
  code: DesignCode,
  system: UnitSystem,
): Outcome<'ratio'> {
  const fpa = Math.max(transfer[0], transfer[transfer.length - 1]);
  return evaluate(code.prestress.tendon, system, { fpu, fpj: jacking, fpi: Math.max(...transfer), fpa });
}
