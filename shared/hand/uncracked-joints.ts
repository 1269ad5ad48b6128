// The code's torsional member suits a slab that has cracked at its columns. A prestressed slab in service has not.

import { lengthOf, sum } from '../geometry/numbers';
import type { Structure } from '../model/model';
import type { EquivalentFrame } from './equivalent-frame';

/**
 * The width of slab that turns with a column in an elastic plate: Banchik's (1987) for a rigid joint, and Hwang and
 * Moehle's (2000) for one that bends.
 */
function effectiveWidth(c1: number, l1: number, isEdgeFrame: boolean, isRigid: boolean): number {
  if (isRigid) return isEdgeFrame ? 3 * c1 + l1 / 8 : 5 * c1 + l1 / 4;
  return isEdgeFrame ? c1 + l1 / 6 : 2 * c1 + l1 / 3;
}

/** Each torsional member gets the flexibility that the effective width adds to a slab turned at both its ends. */
export function withUncrackedJoints(equivalent: EquivalentFrame, { joints: kind }: Structure): EquivalentFrame {
  const { frame, members, beside } = equivalent;
  const joints = equivalent.joints.map((joint, k) => {
    const own = members.slice(Math.max(0, k - 1), k + 1);
    if (!joint.Kc || joint.hasEdgeBeam || own.some(({ midspan }) => midspan.beam || !midspan.main)) return joint;
    const slabs = own.map((member) => {
      const { E, poisson } = member.midspan.main?.material ?? { E: 0, poisson: 0 };
      const width = effectiveWidth(lengthOf(joint.stop), lengthOf(member), beside.includes(0), kind === 'rigid');
      const stiffness = (6 * E * member.midspan.inertia) / lengthOf(member);
      return { stiffness, share: Math.min(1, width / (1 - poisson ** 2) / lengthOf(frame.across)) };
    });
    const flexibility =
      1 / sum(slabs, (slab) => slab.stiffness * slab.share) - 1 / sum(slabs, (slab) => slab.stiffness);
    return { ...joint, Kt: 1 / flexibility, Kec: 1 / (1 / (joint.Kc.below + joint.Kc.above) + flexibility) };
  });
  return { ...equivalent, joints };
}
