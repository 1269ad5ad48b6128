// The Hong Kong and Singapore codes grew from BS 8110. Each states the steps whose formulas it changes.

import { amend, provision } from '../../working/calculation';
import { inAnyUnits, roundBars } from '../bars';
import { renumbered, withFormulas } from '../common/editions';
import { byEnds } from '../common/formulas';
import { capped, within } from '../common/materials';
import type { DesignCode } from '../design-code';
import { BASE } from './base';
import { BS } from './common';

export const BS_8110: DesignCode = { ...BASE, aliases: ['BS 8110', 'BS 8110-1', 'BS 8110-1:1997'] };

/** A value for each of three bands of strength. */
const byGrade = ([first, second]: readonly number[], ...values: number[]): string =>
  `if(fc <= ${first}, ${values[0]}, if(fc <= ${second}, ${values[1]}, ${values[2]}))`;

function highStrength(bands: readonly number[]): Record<string, string> {
  return {
    depth: byGrade(bands, 0.9, 0.8, 0.72),
    ductile: byGrade(bands, 0.5, 0.4, 0.33),
    vMax: 'min(0.8 * sqrt(fc), 7)',
    vLinks: '0.4 * (max(40, min(fc, 80)) / 40)^(2 / 3)',
    vtMin: 'min(0.067 * sqrt(fc), 0.6)',
  };
}

function withMaterials(code: DesignCode, fy: number, [strongest, inShear]: readonly number[], Ec: string): DesignCode {
  const { scope, caps, modulus } = code.materials;
  return {
    ...code,
    materials: {
      ...code.materials,
      defaults: inAnyUnits({ fy: fy * 1e6, Es: 200e9 }),
      modulus: amend(modulus, { steps: { Ec: { ...modulus.steps.Ec, formula: Ec } } }),
      scope: amend(scope, { checks: { fc: within('fc', 'fcu', [20, strongest], '3.1.7.2') } }),
      caps: amend(caps, { checks: { fc: capped('fc', 'fcu', inShear, 'Shear', 'Table 3.8') } }),
    },
  };
}

// prettier-ignore
const HK_CLAUSES: Record<string, string> = {
  'Table 2.2': 'Table 2.2', 'Figure 2.2': '3.2.6', 'Figure 3.3': 'Figure 6.1', 'Table 3.1': 'Table 3.3', '3.1.7.2': '3.1.3',
  'Part 2 7.2': '3.1.5', '3.4.1.5': '5.2.1.2', '3.4.4.1': '6.1.2.4(a)', '3.4.4.4': '6.1.2.4(c)', '3.4.5.1': '6.1.2.5',
  '3.4.5.2': '6.1.2.5(a)', '3.4.5.5': '6.1.2.5(d)', '3.4.5.12': '6.1.2.5(k)', 'Table 3.7': 'Table 6.2', 'Table 3.8': 'Table 6.3',
  'Table 3.16': 'Table 6.8', 'Table 3.9': 'Table 7.3', 'Table 3.10': 'Table 7.4', '3.4.6.3': '7.3.4.2', '3.4.6.4': '7.3.4.3',
  '3.7.1.6': '6.1.5.1', '3.7.8': '7.3.4.2', '3.7.3.1': '6.1.5.3', '3.7.4.2': '6.1.5.4', '3.7.6.2': '6.1.5.6(b)',
  '3.7.6.3': '6.1.5.6(c)', '3.7.7.2': '6.1.5.7(b)', '3.7.7.3': '6.1.5.7(c)', '3.7.7.4': '6.1.5.7(d)', '3.7.7.5': '6.1.5.7(e)',
  '3.7.7.6': '6.1.5.7(f)', 'Table 3.25': 'Table 9.1', '3.12.6.1': '9.2.1.3', '3.12.11.1': '8.2', '3.12.11.2.7': '9.3.1.1',
  '3.12.8.3': '8.4.5', '3.12.8.4': '8.4.4', '3.12.8.13': '8.7.3', '3.12.8.23': '8.4.6', '3.12.9.1': '9.2.1.6',
  'Part 2 2.4.4': '6.3.3', 'Part 2 2.4.5': '6.3.4', 'Part 2 2.4.6': '6.3.5', 'Part 2 2.4.7': '6.3.6', 'Part 2 2.4.8': '6.3.7',
  'Part 2 2.4.9': '6.3.8',
};

function hongKong(year: number, fy: number, fyv: number): DesignCode {
  const name = `HK CoP ${year}`;
  const { slab, beam } = BASE;
  const own = {
    ...BASE,
    slab: {
      ...slab,
      spacing: amend(slab.spacing, { steps: { sMax: { ...slab.spacing.steps.sMax, formula: 'min(2 * h, 250)' } } }),
    },
    beam: {
      ...beam,
      flange: amend(beam.flange, {
        steps: {
          lz: { ...beam.flange.steps.lz, formula: `ln * ${byEnds(1, 1, 0.85, 0.7)}`, symbol: 'lpi' },
          overhang: provision(
            'Flange beyond each face of the web',
            'size',
            'min(0.1 * sw + 0.1 * lz, 0.2 * lz, sw / 2)',
            '3.4.1.5',
            'beff,i',
          ),
        },
      }),
    },
  };
  const changed = withFormulas(withMaterials(own, fy, [100, 80], '1000 * (3.46 * sqrt(fc) + 3.21)'), {
    ...highStrength([45, 70]),
    ecu: '0.0035 - 0.00006 * sqrt(max(0, fc - 60))',
    grade: '0.79 * (min(fc, 80) / 25)^(1 / 3)',
    fyvd: `min(fyv, ${fyv}) / gammaS`,
    basicRatio: `if(flat > 0, if(freeEdge > 0, 23, 26), ${byEnds(7, 20, 23, 26)})`,
  });
  const caps = amend(changed.materials.caps, { checks: { fyv: capped('fyv', 'fyv', fyv, 'Shear', '3.4.5.1') } });
  return {
    ...renumbered({ ...changed, materials: { ...changed.materials, caps } }, [BS.source, name], HK_CLAUSES, 'borrowed'),
    name,
    aliases: [`Hong Kong CoP ${year}`, `Hong Kong CP ${year}`, `HK CP ${year}`, `HK ${year}`, `CoP ${year}`],
  };
}

export const HK_2004 = hongKong(2004, 460, 460);
export const HK_2013 = hongKong(2013, 500, 500);

const singapore = withFormulas(withMaterials(BASE, 460, [105, 40], '20000 + 200 * fc'), {
  ...highStrength([60, 75]),
  ecu: '0.0035 - max(0, fc - 60) / 50000',
  grade: '0.84 * (min(fc, 40) / 30)^(1 / 3)',
  steelFactor: 'if(fy < 460, 0.24 / 0.13, 1) * (max(fc, 40) / 40)^(2 / 3)',
  fyvd: 'min(fyv, 460) / gammaS',
});

export const SS_CP_65: DesignCode = {
  ...renumbered(
    {
      ...singapore,
      materials: {
        ...singapore.materials,
        caps: amend(singapore.materials.caps, { checks: { fyv: capped('fyv', 'fyv', 460, 'Shear', '3.4.5.1') } }),
      },
    },
    [BS.source, 'SS CP 65'],
    {
      'Table 3.7': 'Table 3.8',
      'Table 3.8': 'Table 3.9',
      'Table 3.9': 'Table 3.10',
      'Table 3.10': 'Table 3.11',
      'Table 3.16': 'Table 3.17',
      'Table 3.25': 'Table 3.27',
    },
    'same',
  ),
  name: 'SS CP 65:1999',
  aliases: ['CP 65', 'CP 65:1999', 'SS CP 65', 'Singapore CP 65', 'Singapore CP 65:1999'],
  bars: inAnyUnits(roundBars(10, 13, 16, 20, 25, 32, 40)),
};
