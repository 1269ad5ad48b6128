import { provision } from '../../working/calculation';
import { factor } from '../common/editions';
import { family } from '../common/glossary';

export const CSA = family('CSA A23.3-14', {
  Mu: 'Mf',
  Nu: 'Nf',
  Vu: 'Vf',
  Tu: 'Tf',
  b0: 'bo',
  vu: 'vf',
  vc: 'vc',
  beta: 'βc',
});

export const STRENGTHS = {
  phiC: factor('phiC', 'Resistance factor for concrete', 0.65, '8.4.2', 'φc'),
  phiS: factor('phiS', 'Resistance factor for bars', 0.85, '8.4.3', 'φs'),
  root: provision('Root of the strength, capped', 'stress', 'min(sqrt(fc), 8)', '11.3.4, 13.3.4.2', "√f'c"),
  fyt: provision('Design strength of shear reinforcement', 'stress', 'min(fyv, 500)', '8.5.1'),
};
