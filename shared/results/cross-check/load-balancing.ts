import { FORCE } from '../../analysis/cut';
import { combine } from '../../analysis/loading';
import type { WholeSection } from '../../design/prestressed/sections';
import { middleOf, minBy, sum } from '../../geometry/numbers';
import type { FrameForces } from '../../hand/frame-solution';
import { balanceFrames, momentAt, restraintTension, type PrestressedFrame } from '../../hand/load-balancing';
import { withUncrackedJoints } from '../../hand/uncracked-joints';
import { PRESTRESS_CASES } from '../../prestress/tendon';
import type { Run } from '../run';
import { compare, notApplicable, type Comparison } from './comparison';

const [CHECK, METHOD, BAND] = ['Fibre stress', 'Load balancing', 0.1];

type SurveyedFrame = PrestressedFrame & { sections: readonly WholeSection[] };

const fibres = ({ area, inertia, centroid, top, bottom }: WholeSection, M: number, N: number): number[] =>
  [top, bottom].map((level) => N / area + (M * (centroid - level)) / inertia);

function compareFrame(
  run: Run,
  { equivalent, centroid, sections }: SurveyedFrame,
  { curves }: FrameForces,
  name: string,
  factor: number,
): Comparison[] {
  const { frame, members, joints } = equivalent;
  const full = run.analysis().loadings.find((own) => own.name === name)?.full ?? [];
  const nearest = (wanted: number): WholeSection =>
    minBy(sections, ({ station }) => Math.abs(station.at - wanted)) ?? sections[0];
  const forceAt = ({ tendons }: WholeSection): number => factor * sum(tendons, ({ area, stress }) => area * stress);
  const middles = members.map((member) => nearest(middleOf(member)));
  const restraint = restraintTension(
    equivalent,
    middles.map((own) => ({ rigidity: own.material.E * own.area, force: forceAt(own) })),
  );
  return members.flatMap((member, k) =>
    Object.entries({
      'left face': joints[k].stop.to + 1e-4,
      middle: middleOf(member),
      'right face': joints[k + 1].stop.from - 1e-4,
    }).flatMap(([place, wanted]) => {
      const section = nearest(wanted);
      const forces = combine(full, section.values);
      const N = restraint[k] - forceAt(section);
      const hand = fibres(section, momentAt(curves[k], section.station.at) + N * (section.centroid - centroid), N);
      return fibres(section, forces[FORCE.M], forces[FORCE.N]).map((elements, face) => {
        const where = `Frame ${frame.row.name}, span ${k + 1}, ${place}, ${face === 0 ? 'top' : 'bottom'}`;
        const values = { check: CHECK, method: METHOD, where, name, elements, other: hand[face] };
        return compare({ ...values, quantity: 'stress', band: BAND }, Math.max(...hand.map(Math.abs)));
      });
    }),
  );
}

function surveyedFrames(run: Run): SurveyedFrame[] {
  return run.hand().frames.map(({ equivalent }) => {
    const { direction, row } = equivalent.frame;
    const survey = run
      .wholeStrips()
      .find(({ strip }) => strip.direction === direction && strip.name === `Line ${row.name}`);
    const sections = survey?.sections ?? [];
    return {
      equivalent: withUncrackedJoints(equivalent, run.model.structure),
      sections,
      centroid: sections.length > 0 ? Math.max(...sections.map((own) => own.centroid)) : 0,
    };
  });
}

/** Each stress is measured against the larger of the two at its section. */
export function compareLoadBalancing(run: Run): Comparison[] {
  const { tendons, strips, combinations, cases } = run.model;
  if (tendons.length === 0) return [];
  const frames = strips.length === 0 ? surveyedFrames(run) : [];
  const thermal = new Set(cases.filter(({ temperatures }) => temperatures.length > 0).map(({ name }) => name));
  const rows = combinations.flatMap(({ name, use, factors }) => {
    const factor = factors.find(({ loadCase }) => loadCase === PRESTRESS_CASES.final)?.factor;
    if (use !== 'service' || factor === undefined || factors.some(({ loadCase }) => thermal.has(loadCase))) return [];
    const solved = balanceFrames(frames, run.hand().loads.of({ factors }), tendons, factor);
    return frames.flatMap((frame, k) =>
      frame.sections.length > 0 ? compareFrame(run, frame, solved[k], name, factor) : [],
    );
  });
  const needs = 'It needs equivalent frames, a service combination with PT final, and no rows in Strips';
  return rows.length > 0 ? rows : [notApplicable(CHECK, METHOD, needs)];
}
