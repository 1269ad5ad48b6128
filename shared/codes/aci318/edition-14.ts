import { METRIC_BARS, US_BARS } from '../bars';
import type { DesignCode } from '../design-code';
import { service, strength } from './combinations';
import { anchorage, flangeOverhang, slabSpacing } from './detailing';
import { beamFlexure, capacity, ribFlexure, slabFlexure } from './flexure';
import { frames } from './frames';
import { materials } from './materials';
import { punching } from './punching';
import { beamShear, slabShear, torsion } from './shear';

export const ACI_318_14: DesignCode = {
  name: 'ACI 318-14',
  materials,
  bars: { SI: METRIC_BARS, US: US_BARS },
  combinations: { strength, service },
  // 6.4.3 for two-way slabs; 6.4.2 for one-way slabs and beams.
  patterns: { twoWay: { factor: 0.75, threshold: 0.75 }, oneWay: { factor: 1, threshold: 0 } },
  // 8.4.1.5
  columnStripShare: 0.25,
  slab: { flexure: slabFlexure, shear: slabShear, spacing: slabSpacing },
  ribs: { flexure: ribFlexure },
  beam: { flexure: beamFlexure, shear: beamShear, torsion, flange: flangeOverhang },
  capacity,
  anchorage,
  punching,
  frames,
};
