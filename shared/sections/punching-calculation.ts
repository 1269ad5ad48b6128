import { ORIGIN } from '../geometry/point';
import { rectangleBetween } from '../geometry/polygon';
import { amount, orElse, required } from '../model/schema/column';
import { needs } from '../working/program';
import { force, moment, sectionCalculation, size } from './inputs';
import { plainFailures, plainPunching } from './plain-punching';

const FAR = 100;
const EDGE = [0, FAR] as const;

export const punching = sectionCalculation(
  'punching',
  'Punching shear at one column, without shear reinforcement.',
  {
    Vu: required(force('Vu', 'Factored shear on the critical section.')),
    cx: size('cx', "The column's size along x."),
    cy: size('cy', "The column's size along y."),
    d: required(size('d', 'Mean effective depth.')),
    Mx: orElse(moment('Mx', "About x through the column's centre. Positive raises the stress on the +y side."), 0),
    My: orElse(moment('My', "About y through the column's centre. Positive raises the stress on the +x side."), 0),
    diameter: size('diameter', 'For a round column, instead of cx and cy.'),
    rho: amount('rho', 'number', [0, 0.08], 'Ratio of tension steel, for codes whose strength depends on it.'),
    edgeX: amount('edgeX', 'size', EDGE, "From the column's −x face to a free edge. Leave it out if there is none."),
    edgeY: amount('edgeY', 'size', EDGE, "From the column's −y face to a free edge."),
  },
  (row, { code, system, strengths }) => {
    const { Vu, Mx, My, d, diameter, edgeX = FAR, edgeY = FAR } = row.values;
    const [width, depth] = (['cx', 'cy'] as const).map((key) => diameter ?? row.need(key, 'unless diameter is given'));
    const rho = needs(code.punching.section, 'rhoX') ? row.need('rho', `for ${code.name}`) : 0;
    const { section, outcome } =
      plainPunching(code.punching, system, {
        footprint: { centre: ORIGIN, width, depth, angle: 0, round: diameter !== undefined },
        slab: [rectangleBetween({ x: -width / 2 - edgeX, y: -depth / 2 - edgeY }, { x: 2 * FAR, y: 2 * FAR })],
        openings: [],
        ...{ d, rhoX: rho, rhoY: rho, strengths },
        forcesIn: () => (Vu < 0 ? { Vu: -Vu, Mx: -Mx, My: -My } : { Vu, Mx, My }),
      }) ?? row.refuse('d', 'There is no critical section.');
    return {
      quantities: [
        { name: 'Ratio', value: outcome.get('ratio'), quantity: 'number' },
        { name: 'vu', value: outcome.get('vu'), quantity: 'stress' },
        { name: 'vc', value: outcome.get('vc'), quantity: 'stress' },
        { name: 'Perimeter', value: section.length, quantity: 'size' },
      ],
      failures: plainFailures(outcome),
      worked: [{ outcome }],
    };
  },
);
