// The equilibrium of a rectangular stress block. Each code brings its own stresses, limits, symbols and clauses.

import { amend, provision, type Check, type Provision } from '../../working/calculation';
import type { DesignCode } from '../design-code';
import { check } from './formulas';
import type { Family } from './glossary';

/** The texts are formulas in the code's own steps, each a product or a single name. */
export interface StressBlock {
  /** They include `xMax`, the deepest neutral axis allowed. */
  steps: Record<'xMax', Provision> & Record<string, Provision>;
  /** The design stress over the block, its depth over that of the neutral axis, and the design stress of the bars. */
  stress: string;
  depth: string;
  steel: string;
  /** The design stress in compression bars at `dc`, with the neutral axis at `xMax`. */
  compression: string;
  /** A factor on the whole strength, and a cap on the lever arm. */
  phi?: string;
  longestArm?: string;
  clauses: Record<'block' | 'equilibrium' | 'limit', string>;
  symbols: Partial<Record<'a' | 'As' | 'Asc' | 'Mr', string>>;
  minimum: Record<'slab' | 'beam', Record<'AsMin', Provision> & Record<string, Provision>>;
  /** The most steel in a beam. */
  maximum?: Check;
}

type Flexure = Pick<DesignCode, 'capacity'> & { block: StressBlock } & {
  [Member in 'slab' | 'ribs' | 'beam']: DesignCode[Member]['flexure'];
};

const TOO_SHALLOW = 'The section is too shallow for the moment';

export const mostSteel = (condition: string, share: string, clause: string): Check =>
  check(`Steel within ${share}`, condition, clause, `The steel would be more than ${share}: enlarge the section`);

function slabFlexure(code: Family, block: StressBlock): Flexure['slab'] {
  const { stress, depth, steel, longestArm, clauses, symbols } = block;
  const phi = block.phi ? `${block.phi} * ` : '';
  return {
    ...code,
    title: 'Flexural steel',
    results: ['As', 'AsMin'],
    steps: {
      ...block.steps,
      ...block.minimum.slab,
      aMax: provision('Deepest stress block', 'size', `${depth} * xMax`, clauses.block, `${symbols.a ?? 'a'},max`),
      Ms: provision(
        'Moment about the tension steel',
        'moment',
        'if(Nu > 0, max(Mu - Nu * (d - h / 2), 0), Mu)',
        clauses.equilibrium,
      ),
      Ns: provision(
        'Axial tension that this steel carries',
        'force',
        'if(and(Ms <= 0, d > h / 2), Nu / 2 + Mu / (2 * d - h), Nu)',
        clauses.equilibrium,
      ),
      AsN: provision('Steel for the axial tension', 'area', `Ns / (${phi}${steel})`, clauses.equilibrium, 'As,N'),
      Mlim: provision(
        'Most moment that the concrete can balance',
        'moment',
        `${phi}${stress} * b * aMax * (d - aMax / 2)`,
        clauses.block,
      ),
      a: provision(
        'Depth of the stress block',
        'size',
        `d - sqrt(d^2 - 2 * min(Ms, Mlim) / (${phi}${stress} * b))`,
        clauses.block,
        symbols.a,
      ),
      z: provision('Lever arm', 'size', longestArm ? `min(d - a / 2, ${longestArm})` : 'd - a / 2', clauses.block),
      AsM: provision('Steel for the moment', 'area', `Ms / (${phi}${steel} * z)`, clauses.equilibrium, 'As,M'),
      As: provision('Steel for strength', 'area', 'if(Nu > 0, AsM + AsN, AsM)', clauses.equilibrium, symbols.As),
    },
    checks: {
      depth: check(
        'Ductile without compression steel',
        'Ms <= Mlim',
        clauses.limit,
        `${TOO_SHALLOW}: deepen it or use stronger concrete`,
      ),
    },
  };
}

const flangeForce = ({ stress, clauses }: StressBlock): Provision =>
  provision('Force in the overhanging flanges', 'force', `if(bc < bf, ${stress} * (bf - b) * hf, 0)`, clauses.block);

function capacityOf(code: Family, block: StressBlock): Flexure['capacity'] {
  const { stress, depth, steel, longestArm, clauses, symbols } = block;
  const arm = longestArm ? `min(d - a / 2, ${longestArm})` : '(d - a / 2)';
  const moment = `${stress} * bc * a * ${arm} + if(bc < bf, Cf * (d - hf / 2), 0)`;
  return {
    ...code,
    title: 'Flexural strength',
    results: ['Mr'],
    steps: {
      ...block.steps,
      bc: provision(
        'Width of the stress block',
        'size',
        `if(and(bf > b, hf < ${depth} * xMax, As * ${steel} > ${stress} * bf * hf), b, bf)`,
        clauses.block,
      ),
      Cf: flangeForce(block),
      xu: provision(
        'Depth of the neutral axis, with the bars yielding',
        'size',
        `(As * ${steel} - Cf) / (${stress} * bc * ${depth})`,
        clauses.equilibrium,
        block.steps.xMax.symbol?.split(',')[0],
      ),
      a: provision('Depth of the stress block', 'size', `${depth} * min(xu, xMax)`, clauses.block, symbols.a),
      Mr: provision(
        'Design moment strength',
        'moment',
        block.phi ? `${block.phi} * (${moment})` : moment,
        clauses.equilibrium,
        symbols.Mr,
      ),
    },
    checks: {
      ductility: check(
        'Depth of the neutral axis',
        'xu <= xMax',
        clauses.limit,
        'There is too much steel for the section to be ductile',
      ),
    },
  };
}

export function flexureOf(code: Family, block: StressBlock): Flexure {
  const { stress, steel, clauses, symbols } = block;
  const phi = block.phi ? `${block.phi} * ` : '';
  const slab = slabFlexure(code, block);
  const ribs = amend(slab, {
    steps: {
      ...block.minimum.beam,
      Mflange: provision(
        'Most moment with the block in the flange',
        'moment',
        `${phi}${stress} * bf * hf * (d - hf / 2)`,
        clauses.block,
        'Mf',
      ),
      bc: provision(
        'Width of the stress block',
        'size',
        'if(and(bf > b, hf < aMax, Ms > Mflange), b, bf)',
        clauses.block,
      ),
      Cf: flangeForce(block),
      Mw: provision(
        'Moment left for the block',
        'moment',
        `if(bc < bf, Ms - ${phi}Cf * (d - hf / 2), Ms)`,
        clauses.equilibrium,
      ),
      Mlim: { ...slab.steps.Mlim, formula: `${phi}${stress} * bc * aMax * (d - aMax / 2)` },
      a: { ...slab.steps.a, formula: `d - sqrt(d^2 - 2 * min(Mw, Mlim) / (${phi}${stress} * bc))` },
      AsM: {
        ...slab.steps.AsM,
        formula: `if(bc < bf, Cf / (${steel}) + Mw / (${phi}${steel} * z), Mw / (${phi}${steel} * z))`,
      },
    },
    checks: { depth: { ...slab.checks.depth, condition: 'Mw <= Mlim' } },
  });
  const beam = amend(ribs, {
    results: ['As', 'Asc', 'AsMin'],
    steps: {
      fsc: provision('Stress in the compression bars', 'stress', block.compression, clauses.block, "f's"),
      Cs: provision(
        'Force for compression bars to carry',
        'force',
        `if(Mw > Mlim, (Mw - Mlim) / (${phi}(d - dc)), 0)`,
        clauses.equilibrium,
      ),
      Asc: provision(
        'Compression steel',
        'area',
        `if(and(Cs > 0, fsc > ${stress}), Cs / (fsc - ${stress}), 0)`,
        clauses.equilibrium,
        symbols.Asc ?? "A's",
      ),
      AsM: { ...slab.steps.AsM, formula: `(Cf + Cs) / (${steel}) + min(Mw, Mlim) / (${phi}${steel} * z)` },
    },
    checks: {
      depth: check(
        'Compression bars can work',
        `if(Cs > 0, fsc > ${stress}, Mw <= Mlim)`,
        clauses.equilibrium,
        `${TOO_SHALLOW}, and compression bars would lie too near the neutral axis to help`,
      ),
      congestion: block.maximum ?? {
        ...mostSteel('max(As, Asc) <= 0.04 * b * d', '4% of the web', ''),
        label: 'Steel within 4% of the web (a practical limit)',
      },
    },
  });
  return { block, slab, ribs, beam, capacity: capacityOf(code, block) };
}
