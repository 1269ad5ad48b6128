import { ACI_EXAMPLES } from './aci-design';
import { CODE_EXAMPLES } from './code-design';
import { CRACKING_EXAMPLES } from './cracking';
import { FRAME_EXAMPLES } from './frames';
import { HAND_EXAMPLES } from './hand-methods';
import { PLATE_EXAMPLES } from './plates';
import { PRESTRESS_EXAMPLES } from './prestress';
import { REPORT_EXAMPLES } from './reports';
import { TEMPERATURE_EXAMPLE } from './temperature';

export const EXAMPLES = [
  ...PLATE_EXAMPLES,
  ...FRAME_EXAMPLES,
  TEMPERATURE_EXAMPLE,
  ...CRACKING_EXAMPLES,
  ...ACI_EXAMPLES,
  ...CODE_EXAMPLES,
  ...PRESTRESS_EXAMPLES,
  ...REPORT_EXAMPLES,
  ...HAND_EXAMPLES,
];
