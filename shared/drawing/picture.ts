// Pictures as plain data, which the service makes and the task pane, the report and the command line draw.

import type { Point } from '../geometry/point';
import type { UnitSystem } from '../units/quantities';

export const DOCUMENT_FORMATS = ['html', 'svg', 'dxf'] as const;
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

export interface PictureRequest {
  view?: string;
  case?: string;
  /** The strip or beam of a diagram. */
  member?: string;
}

export type Role =
  | 'slab'
  | 'edge'
  | 'drop'
  | 'opening'
  | 'column'
  | 'wall'
  | 'beam'
  | 'support'
  | 'grid'
  | 'mesh'
  | 'columnStrip'
  | 'middleStrip'
  | 'areaLoad'
  | 'load'
  | 'pass'
  | 'near'
  | 'reinforced'
  | 'fail'
  | 'unchecked'
  | 'failedArea'
  | 'bar'
  | 'spread'
  | 'peak';

/** In metres. */
export interface Shape {
  role: Role;
  /** A line of one point is a marker. */
  lines: readonly (readonly Point[])[];
  isClosed?: boolean;
  label?: { text: string; at: Point; angle?: number };
  /** What it is, in words. */
  tip?: string;
  /** Its row of the model. */
  where?: string;
}

/** A result over the slab. A node of the mesh has a vertex for each side of a jump in the result. */
export interface Field {
  name: string;
  unit: string;
  xs: number[];
  ys: number[];
  values: number[];
  /** Three vertices each, anticlockwise. */
  triangles: number[];
}

interface Captioned {
  title: string;
  note?: string;
  /** What else could have been asked for, and what was taken. */
  cases?: { all: string[]; chosen: string };
  members?: { all: string[]; chosen: string };
}

export interface Plan extends Captioned {
  kind: 'plan';
  system: UnitSystem;
  shapes: Shape[];
  field?: Field;
  key: { role: Role; text: string }[];
}

export interface Curve {
  role: 'elements' | 'envelope' | 'hand';
  label: string;
  /** Stations and values, in the units shown. */
  points: Point[];
}

export interface Diagram extends Captioned {
  kind: 'diagram';
  stationUnit: string;
  supports: number[];
  /** A chart that is `isDownward` has its positive values below the axis. */
  charts: { name: string; unit: string; isDownward: boolean; curves: Curve[] }[];
}

export type Picture = Plan | Diagram;
