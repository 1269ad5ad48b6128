import type { DesignCode, FlexureInputs } from '../codes/design-code';
import type { PrestressedInputs } from '../codes/prestress-rules';
import type { UnitSystem } from '../units/quantities';
import { evaluate, type Outcome } from '../working/evaluate';

export type TendonsInSection = Pick<PrestressedInputs, 'Aps' | 'dp' | 'fpe' | 'fpu' | 'Ep' | 'bonded' | 'ln' | 'Lp'>;

/** A member that spans one way. Its flange counts only if it holds the whole stress block. */
export function flexureWithTendons(
  code: DesignCode,
  system: UnitSystem,
  section: FlexureInputs,
  tendons: TendonsInSection,
): Outcome<'As' | 'AsMin' | 'fps'> {
  const withWidth = (b: number): Outcome<'As' | 'AsMin' | 'fps' | 'a'> =>
    evaluate(code.prestress.flexure, system, {
      ...section,
      ...tendons,
      b,
      ft: 0,
      Nc: 0,
      onColumns: 0,
      overColumn: 0,
      panel: b,
    });
  const flanged = withWidth(section.bf);
  return section.bf > section.b && flanged.get('a') > section.hf ? withWidth(section.b) : flanged;
}
