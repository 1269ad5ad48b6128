// The part of the dxf package that is used. It has no types of its own.
declare module 'dxf' {
  export interface Entity {
    type: string;
    layer?: string;
    paperSpace?: number;
    closed?: boolean;
    extrusionZ?: number;
    block?: string;
    rowCount?: number;
    columnCount?: number;
    vertices?: { x: number; y: number; bulge?: number }[];
    start?: { x: number; y: number };
    end?: { x: number; y: number };
    rowSpacing?: number;
    columnSpacing?: number;
    x?: number;
    y?: number;
    r?: number;
    startAngle?: number;
    endAngle?: number;
    scaleX?: number;
    scaleY?: number;
    rotation?: number;
  }
  export interface Parsed {
    header: { insUnits?: number };
    blocks: { name: string; x?: number; y?: number; entities?: Entity[] }[];
    entities: Entity[];
  }
  export function parseString(text: string): Parsed;
  export function toPolylines(parsed: Parsed): { polylines: { vertices: [number, number][] }[] };
}
