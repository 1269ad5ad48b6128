import { provision } from '../../working/calculation';
import { factor } from '../common/editions';
import { family } from '../common/glossary';

export const BS = family(
  'BS 8110-1',
  { fc: 'fcu', Mu: 'M', Nu: 'N', Vu: 'V', Tu: 'T', b0: 'u', vu: 'v', vc: 'vc', db: 'φ', g: 'gk', q: 'qk', V0: 'Vt' },
  'cube',
);

export const STRENGTHS = {
  gammaC: factor('gammaC', 'Partial factor for concrete', 1.5, 'Table 2.2', 'γm,c'),
  gammaS: factor('gammaS', 'Partial factor for steel', 1.15, 'Table 2.2', 'γm,s'),
  fyd: provision('Design strength of the bars', 'stress', 'fy / gammaS', 'Figure 2.2', 'fy/γm'),
  fyvd: provision('Design strength of the links', 'stress', 'min(fyv, 500) / gammaS', '3.4.5.1', 'fyv/γm'),
};

/** The editions change these steps by name. */
export const SHEAR_STEPS = {
  ...STRENGTHS,
  gammaShear: factor('gammaShear', 'Partial factor for shear', 1.25, 'Table 2.2', 'γm,v'),
  grade: provision('Factor for the concrete', 'number', '0.79 * (min(fc, 40) / 25)^(1 / 3)', 'Table 3.8', 'kc'),
  size: provision('Factor for the depth, without links', 'number', 'max(0.67, (400 / d)^0.25)', 'Table 3.8', 'kd'),
  vBasic: provision(
    'Design concrete shear stress',
    'stress',
    'grade * max(0.15, min(percent, 3))^(1 / 3) * size / gammaShear',
    'Table 3.8',
    'vc',
  ),
  vMax: provision('Greatest shear stress', 'stress', 'min(0.8 * sqrt(fc), 5)', '3.4.5.2', 'v,max'),
  vLinks: provision('Stress that the minimum links carry', 'stress', '0.4', 'Table 3.7', 'vr'),
};
