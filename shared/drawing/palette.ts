import type { Role } from './picture';

export interface Pen {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: string;
}

export interface Palette {
  paper: string;
  ink: string;
  faint: string;
  rule: string;
  /** The finite elements and the hand method, in diagrams. */
  elements: string;
  hand: string;
  pens: Record<Role, Pen>;
}

type Colours = Omit<Palette, 'pens'> & Record<'concrete' | 'green' | 'amber' | 'purple' | 'red', string>;

function paletteOf(colours: Colours): Palette {
  const { paper, ink, faint, elements, hand, concrete, green, amber, purple, red } = colours;
  const verdict = (colour: string): Pen => ({ stroke: colour, width: 2.5 });
  return {
    ...colours,
    pens: {
      slab: { fill: concrete, stroke: faint, width: 0.8 },
      edge: { stroke: ink, width: 1.3 },
      drop: { fill: `${faint}30`, stroke: faint, dash: '4 3' },
      opening: { fill: paper, stroke: ink, width: 0.8 },
      column: { fill: ink, stroke: ink },
      wall: { fill: faint, stroke: ink, width: 0.8 },
      beam: { fill: `${faint}40`, stroke: faint },
      support: { stroke: purple, width: 3 },
      grid: { stroke: faint, width: 0.5, dash: '9 3 2 3' },
      mesh: { stroke: elements, width: 0.4 },
      columnStrip: { fill: `${elements}38`, stroke: elements, width: 0.8 },
      middleStrip: { fill: `${hand}22`, stroke: hand, width: 0.8 },
      areaLoad: { fill: `${hand}26`, stroke: hand },
      load: { stroke: hand, width: 3 },
      pass: verdict(green),
      near: verdict(amber),
      reinforced: verdict(purple),
      fail: verdict(red),
      unchecked: { ...verdict(faint), dash: '3 3' },
      failedArea: { fill: '#d400d4', stroke: '#d400d4', width: 0.5 },
      bar: { stroke: elements, width: 1.6 },
      spread: { stroke: hand, width: 0.7 },
      peak: { stroke: ink, width: 1.5 },
    },
  };
}

export const LIGHT = paletteOf({
  paper: '#ffffff',
  ink: '#242424',
  faint: '#666666',
  rule: '#dedede',
  elements: '#0f6cbd',
  hand: '#bc4b09',
  concrete: '#f1f1ee',
  green: '#107c10',
  amber: '#9a6700',
  purple: '#7a3db8',
  red: '#c50f1f',
});

export const DARK = paletteOf({
  paper: '#292929',
  ink: '#f0f0f0',
  faint: '#adadad',
  rule: '#484848',
  elements: '#62abf5',
  hand: '#faa06b',
  concrete: '#3a3a3a',
  green: '#6ccb5f',
  amber: '#f2c661',
  purple: '#c9a0f5',
  red: '#ff7b84',
});
