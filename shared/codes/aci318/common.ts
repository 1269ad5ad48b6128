// SI formulas are those of ACI 318M, whose rounded constants differ from the inch-pound ones by up to 3%.

import { provision, type Term } from '../../working/calculation';

const glossary: Record<string, Term> = {
  fc: { label: 'Concrete cylinder strength', quantity: 'stress', symbol: "f'c" },
  fy: { label: 'Yield strength of bars', quantity: 'stress' },
  fyv: { label: 'Yield strength of shear reinforcement', quantity: 'stress' },
  Es: { label: 'Modulus of steel', quantity: 'stress' },
  lambda: { label: 'Lightweight factor', quantity: 'number', symbol: 'λ' },
  wc: { label: 'Unit weight', quantity: 'unitWeight' },
  Mu: { label: 'Factored moment', quantity: 'moment' },
  Nu: { label: 'Factored axial tension', quantity: 'force' },
  Vu: { label: 'Factored shear', quantity: 'force' },
  Tu: { label: 'Factored torsion', quantity: 'moment' },
  As: { label: 'Tension steel', quantity: 'area' },
  Ab: { label: 'Area of one bar', quantity: 'area' },
  b: { label: 'Width', quantity: 'size' },
  h: { label: 'Overall depth', quantity: 'size' },
  d: { label: 'Effective depth', quantity: 'size' },
  dc: { label: 'Depth to the compression bars', quantity: 'size', symbol: "d'" },
  bf: { label: 'Width of the compressed face', quantity: 'size' },
  hf: { label: 'Flange thickness', quantity: 'size' },
  db: { label: 'Bar diameter', quantity: 'size' },
  cover: { label: 'Clear cover', quantity: 'size', symbol: 'cc' },
  below: { label: 'Concrete cast below the bar', quantity: 'size', symbol: 'hb' },
  axis: { label: 'Face to the centre of the stirrup', quantity: 'size', symbol: 'cs' },
  twoWay: { label: 'Two-way slab (1) or one-way (0)', quantity: 'number', symbol: 'two-way' },
  ln: { label: 'Clear span', quantity: 'size', symbol: 'ℓn' },
  sw: { label: 'Clear distance to the next web', quantity: 'size' },
  sides: { label: 'Sides with slab', quantity: 'number', symbol: 'n' },
  Mx: { label: "Moment about x through the column's centre", quantity: 'moment' },
  My: { label: "Moment about y through the column's centre", quantity: 'moment' },
  b0: { label: 'Length of the critical section', quantity: 'size' },
  bx: { label: 'Extent of the section along x', quantity: 'size' },
  by: { label: 'Extent of the section along y', quantity: 'size' },
  xc: { label: 'Centroid of the section, x', quantity: 'size' },
  yc: { label: 'Centroid of the section, y', quantity: 'size' },
  Jx: { label: 'Jc of the section about x', quantity: 'inertia' },
  Jy: { label: 'Jc of the section about y', quantity: 'inertia' },
  Jxy: { label: 'Product of inertia of the section', quantity: 'inertia' },
  x: { label: 'Point of greatest stress, x', quantity: 'size' },
  y: { label: 'Point of greatest stress, y', quantity: 'size' },
  beta: { label: 'Long side of the column over short', quantity: 'number', symbol: 'β' },
  vu: { label: 'Factored shear stress', quantity: 'stress' },
  vc: { label: 'Design strength without reinforcement', quantity: 'stress', symbol: 'φvc' },
};

export const ACI = { source: 'ACI 318-14', glossary, checks: {} };

export const SHEAR_STEPS = {
  phi: provision('Strength reduction factor for shear', 'number', '0.75', 'Table 21.2.1', 'φ'),
  root: provision(
    'Root of the strength, capped',
    'stress',
    { SI: 'min(sqrt(fc), 8.3)', US: 'min(sqrt(fc), 100)' },
    '22.5.3.1, 22.6.3.1',
    "√f'c",
  ),
  fyt: provision(
    'Design strength of shear reinforcement',
    'stress',
    { SI: 'min(fyv, 420)', US: 'min(fyv, 60000)' },
    'Table 20.2.2.4a',
  ),
};
