import { provision, type Check, type Term } from '../../working/calculation';
import type { FrameRules } from '../hand-rules';
import { ACI } from './common';

const plain = (label: string, symbol?: string): Term => ({ label, quantity: 'number', symbol });
const sized = (label: string, symbol?: string): Term => ({ label, quantity: 'size', symbol });

const FRAMES = {
  ...ACI,
  glossary: {
    ...ACI.glossary,
    bw: sized('Width of the web'),
    hw: sized('Overall depth of the web', 'h'),
    bf: sized('Width with its flanges'),
    c2: sized('Width of the column across the frame'),
    l2: sized('Span across the frame', 'ℓ2'),
    l2a: sized('Span across the frame on one side', 'ℓ2a'),
    l2b: sized('Span across the frame on the other side', 'ℓ2b'),
    Kc: {
      label: 'Stiffness of the columns above and below, by integration',
      quantity: 'rotationalSpring',
      symbol: 'ΣKc',
    },
    Ecs: { label: 'Modulus of the slab', quantity: 'stress' },
    C: { label: 'Torsion constant', quantity: 'inertia' },
    wu: { label: 'Load on the frame', quantity: 'lineForce', symbol: 'qu·ℓ2' },
    beamRatio: plain('Inertia with the beam along the frame, over that without', 'Isb/Is'),
    betaT: plain("The edge beam's torsional stiffness over the slab's", 'βt'),
    edge: plain('End span: 0 no, 1 unrestrained, 2 beams throughout, 3 no edge beam, 4 edge beam'),
    spans: plain('Fewest spans in a direction'),
    step: plain('Greatest difference of successive spans, over the longer'),
    offset: plain('Greatest offset of a column, over the span'),
    uneven: plain('Share of the load that is not uniform gravity load'),
    liveRatio: plain('Live load over dead load'),
    beamSpread: plain('Relative stiffness of the beams in the two directions, or its inverse'),
  } satisfies Record<string, Term>,
};

const limit = (label: string, condition: string, clause: string): Check => ({
  label,
  condition,
  clause,
  failure: label,
});
const rectangle = (a: string, b: string): string =>
  `(1 - 0.63 * min(${a}, ${b}) / max(${a}, ${b})) * min(${a}, ${b})^3 * max(${a}, ${b}) / 3`;
const byEdge = (...shares: number[]): string =>
  `${shares.reduceRight((rest, share, edge) => (rest ? `if(edge <= ${edge}, ${share}, ${rest})` : String(share)), '')} * Mo`;

export const frames: FrameRules = {
  furthestFace: 0.175,
  flangeReach: 4,
  torsionConstant: {
    ...FRAMES,
    title: 'Torsional member',
    results: ['C'],
    steps: {
      whole: provision(
        'With the web whole',
        'inertia',
        `${rectangle('bw', 'hw')} + ${rectangle('bf - bw', 'hf')}`,
        '8.10.5.2(b)',
        'C1',
      ),
      flange: provision(
        'With the flange whole',
        'inertia',
        `${rectangle('bf', 'hf')} + ${rectangle('bw', 'hw - hf')}`,
        '8.10.5.2(b)',
        'C2',
      ),
      C: provision('Torsion constant', 'inertia', 'if(hw > hf, max(whole, flange), flange)', '8.11.5'),
    },
  },
  equivalentColumn: {
    ...FRAMES,
    title: 'Equivalent column',
    results: ['Kt', 'Kec'],
    steps: {
      Kta: provision(
        'Torsional stiffness on one side',
        'rotationalSpring',
        'if(l2a > c2, 9 * Ecs * C / (l2a * (1 - c2 / l2a)^3), 0)',
        'R8.11.5',
      ),
      Ktb: provision(
        'Torsional stiffness on the other side',
        'rotationalSpring',
        'if(l2b > c2, 9 * Ecs * C / (l2b * (1 - c2 / l2b)^3), 0)',
        'R8.11.5',
      ),
      Kt: provision(
        'Stiffness of the torsional members',
        'rotationalSpring',
        '(Kta + Ktb) * beamRatio',
        '8.11.5.2',
        'ΣKt',
      ),
      Kec: provision(
        'Stiffness of the equivalent column',
        'rotationalSpring',
        'if(Kt > 0, Kc * Kt / (Kc + Kt), Kc)',
        'R8.11.4',
      ),
    },
  },
  shares: {
    ...FRAMES,
    title: 'Shares of the column strip',
    results: ['exterior', 'sagging', 'interior', 'beam'],
    steps: {
      r: provision('Ratio of the spans', 'number', 'max(0.5, min(l2 / l1, 2))', 'Table 8.10.5.1'),
      a: provision('Effect of a beam along the frame', 'number', 'min(alpha * l2 / l1, 1)', 'Table 8.10.5.1'),
      interior: provision('Of interior hogging', 'number', '0.75 + 0.3 * a * (1 - r)', 'Table 8.10.5.1'),
      exterior: provision(
        'Of exterior hogging',
        'number',
        '1 - (1 - interior) * min(betaT / 2.5, 1)',
        'Table 8.10.5.2',
      ),
      sagging: provision('Of sagging', 'number', '0.6 + 0.3 * a * (1.5 - r)', 'Table 8.10.5.5'),
      beam: provision("The beam's share of the column strip", 'number', '0.85 * a', 'Table 8.10.5.7.1'),
    },
  },
  directDesign: {
    ...FRAMES,
    title: 'Direct design method',
    results: ['Mo', 'exterior', 'sagging', 'interior'],
    steps: {
      Mo: provision('Total static moment', 'moment', 'wu * max(ln, 0.65 * l1)^2 / 8', '8.10.3.2'),
      exterior: provision('Hogging at the outer face', 'moment', byEdge(0.65, 0, 0.16, 0.26, 0.3), '8.10.4', 'M1'),
      sagging: provision('Sagging', 'moment', byEdge(0.35, 0.63, 0.57, 0.52, 0.5), '8.10.4', 'M+'),
      interior: provision('Hogging at the inner face', 'moment', byEdge(0.65, 0.75, 0.7, 0.7, 0.7), '8.10.4', 'M2'),
    },
  },
  directDesignLimits: {
    ...FRAMES,
    title: 'Limits of the direct design method',
    results: [],
    steps: {},
    checks: {
      spans: limit('At least three spans each way', 'spans >= 3', '8.10.2.1'),
      step: limit('Successive spans within a third', 'step <= 1 / 3', '8.10.2.2'),
      aspect: limit('Panels no longer than twice their width', 'aspect <= 2', '8.10.2.3'),
      offset: limit('Columns within a tenth of a span of their lines', 'offset <= 0.1', '8.10.2.4'),
      uneven: limit('Uniform gravity load, to within 5%', 'uneven <= 0.05', '8.10.2.5'),
      liveRatio: limit('Live load at most twice the dead load', 'liveRatio <= 2', '8.10.2.6'),
      beamSpread: limit('Beams of like stiffness both ways', 'beamSpread <= 5', '8.10.2.7'),
    },
  },
};
