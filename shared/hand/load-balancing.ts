// The equivalent frames under the load that their own tendons leave unbalanced.

import { Matrix, solve } from 'ml-matrix';
import { lengthOf, middleOf, pairs, sum } from '../geometry/numbers';
import { advance, distance, dot, leftOf, ORIGIN, scale, type Point } from '../geometry/point';
import { bandLength, placeAt } from '../layout/strip';
import { faceDistance } from '../model/footprint';
import type { Tendon } from '../prestress/tendon';
import type { EquivalentFrame } from './equivalent-frame';
import type { FrameJoint } from './frame-joint';
import { frameLoad, loadOver, windowAcross } from './frame-loads';
import { solveFrame, type FrameForces } from './frame-solution';
import type { PlanLoad } from './plan-loads';

export interface PrestressedFrame {
  equivalent: EquivalentFrame;
  centroid: number;
}

/** The change in each tendon's vertical force, and the moment at each anchor that is off the centroid. */
function balancingLoads(tendons: readonly Tendon[], along: Point, centroid: number, factor: number): PlanLoad[] {
  return tendons
    .filter(({ course }) => Math.abs(dot(course[0].along, along)) > Math.SQRT1_2)
    .flatMap(({ course, final, area }) => {
      const lifts = course.map(({ slope }, k) => factor * area * final[k] * slope);
      const anchors = [0, course.length - 1].map((k, end): PlanLoad => {
        const sign = end === 0 ? 1 : -1;
        const moment = scale(course[k].along, sign * factor * area * final[k] * (course[k].level - centroid));
        return { shape: [course[k].at], load: -sign * lifts[k], moment, isUniform: false };
      });
      const between = pairs([...course.keys()]).map(([i, j]): PlanLoad => {
        const length = distance(course[i].at, course[j].at);
        const shape = length > 1e-9 ? [course[i].at, course[j].at] : [course[i].at];
        return {
          shape,
          load: (lifts[i] - lifts[j]) / (shape.length > 1 ? length : 1),
          moment: ORIGIN,
          isUniform: false,
        };
      });
      return [...anchors, ...between];
    });
}

export function momentAt({ stations, moments }: FrameForces['curves'][number], station: number): number {
  const next = Math.max(
    1,
    stations.findIndex((own) => own >= station - 1e-9),
  );
  const share = (station - stations[next - 1]) / (stations[next] - stations[next - 1] || 1);
  return moments[next - 1] + share * (moments[next] - moments[next - 1]);
}

/** What continuity adds to each support's share of the load, as a line along that support's own frame. */
function passedAcross(
  equivalent: EquivalentFrame,
  { reactions }: FrameForces,
  gravity: readonly PlanLoad[],
): PlanLoad[] {
  const { frame, joints, members } = equivalent;
  const shares = pairs([-1, ...members.map(middleOf), bandLength(frame) + 1]);
  return joints.map(({ stop }, k) => {
    const [from, to] = shares[k];
    const { at, along } = placeAt(frame, stop.centre);
    const surplus = reactions[k] - loadOver(frame, gravity, { from, to }, windowAcross(equivalent)).force;
    const shape = [frame.across.from, frame.across.to].map((offset) => advance(at, leftOf(along), offset));
    return { shape, load: surplus / lengthOf(frame.across), moment: ORIGIN, isUniform: false };
  });
}

/** The frames one way are the supports of those the other way, so each takes their reactions and not just half a panel. */
export function balanceFrames(
  frames: readonly PrestressedFrame[],
  gravity: readonly PlanLoad[],
  tendons: readonly Tendon[],
  factor: number,
): FrameForces[] {
  const under = ({ equivalent, centroid }: PrestressedFrame, more: readonly PlanLoad[]): FrameForces => {
    const lift = balancingLoads(tendons, equivalent.frame.legs[0].along, centroid, factor);
    return solveFrame(equivalent, frameLoad(equivalent, [...gravity, ...lift, ...more]));
  };
  const passed = frames.map((own) => passedAcross(own.equivalent, under(own, []), gravity));
  const directionOf = ({ equivalent }: PrestressedFrame): string => equivalent.frame.direction;
  return frames.map((own) =>
    under(
      own,
      passed.flatMap((loads, k) => (directionOf(frames[k]) === directionOf(own) ? [] : loads)),
    ),
  );
}

/** The force that it takes to push a joint along the frame by a unit, while the slab keeps it from turning. */
function swayStiffness({ column }: FrameJoint, along: Point): number {
  if (!column) return 0;
  const { footprint, material, stiffnessFactor, farEnd, below, above } = column;
  const [c1, c2] = [along, leftOf(along)].map((way) => 2 * faceDistance(footprint, way));
  const inertia = footprint.round ? (Math.PI * footprint.width ** 4) / 64 : (c2 * c1 ** 3) / 12;
  const rigidity = (farEnd === 'fixed' ? 12 : 3) * material.E * stiffnessFactor * inertia;
  return sum([below, above], (height) => (height > 0 ? rigidity / height ** 3 : 0));
}

/** The tension that the columns leave in each span as it shortens. `spans` have its EA and its tendons' force. */
export function restraintTension(
  { frame, joints, members }: EquivalentFrame,
  spans: readonly { rigidity: number; force: number }[],
): number[] {
  const links = members.map((member, k) => spans[k].rigidity / lengthOf(member));
  const stiffness = Matrix.diag(
    joints.map((joint, k) => swayStiffness(joint, frame.legs[0].along) + (links[k - 1] ?? 0) + (links[k] ?? 0) + 1),
  );
  links.forEach((link, k) => stiffness.set(k, k + 1, -link).set(k + 1, k, -link));
  const pushes = joints.map((_, k) => (spans[k]?.force ?? 0) - (spans[k - 1]?.force ?? 0));
  const moves = solve(stiffness, Matrix.columnVector(pushes)).to1DArray();
  return links.map((link, k) => spans[k].force + link * (moves[k + 1] - moves[k]));
}
