// Bounds what a workbook may cost before it is read. The reader unpacks every part, and spells out every range cell by cell.

import JSZip from 'jszip';
import { refuse } from '../model/messages';
import { parseBlock } from '../model/source/address';

const MOST_MEGABYTES = 100;
const MOST_PARTS = 10_000;
const MOST_SPELLED_CELLS = 1e6;
const RANGED = /<(mergeCell|dataValidation|definedName)\s([^<>]*?)(?:\/>|>((?:(?!<\1\s)[^]){0,9000}?)<\/\1>)/g;
const BLOCK = /\$?[A-Z]{1,3}\$?\d+:\$?[A-Z]{1,3}\$?\d+/g;

/** The sizes that a zip claims can lie, so it counts as it unpacks, keeps nothing, and stops past `most`. */
function unpackedSize(part: JSZip.JSZipObject, most: number): Promise<number> {
  const stream = (
    part as unknown as { internalStream(type: string): JSZip.JSZipStreamHelper<Uint8Array> }
  ).internalStream('uint8array');
  let size = 0;
  return new Promise((resolve, reject) => {
    stream.on('data', ({ length }) => {
      if ((size += length) <= most) return;
      stream.pause();
      resolve(size);
    });
    stream
      .on('error', reject)
      .on('end', () => resolve(size))
      .resume();
  });
}

function cellsIn(text: string): number {
  const blocks = (text.match(BLOCK) ?? []).map(parseBlock);
  return blocks.reduce((total, { rows, columns }) => total + (Math.abs(rows - 1) + 1) * (Math.abs(columns - 1) + 1), 0);
}

/** Gives the workbook without its vast drop-downs, merges and names, none of which a model needs. */
export async function guarded(bytes: ArrayBuffer | Uint8Array, file: string): Promise<ArrayBuffer | Uint8Array> {
  const zip = await JSZip.loadAsync(bytes);
  const parts = Object.values(zip.files);
  let left = MOST_MEGABYTES * 2 ** 20;
  for (const part of parts) {
    left -= await unpackedSize(part, left);
    if (left < 0 || parts.length > MOST_PARTS)
      refuse(
        file,
        `The workbook unpacks to over ${MOST_MEGABYTES} MB or ${MOST_PARTS} parts. Copy the model's sheets to a new one.`,
      );
  }

  let [cells, isChanged] = [0, false];
  const kept = (element: string, kind: string, attributes: string, body = ''): string => {
    const own = cellsIn(kind === 'definedName' ? body : attributes);
    if (/\bname="floor"/i.test(attributes))
      return own <= 2 * MOST_SPELLED_CELLS
        ? element
        : refuse(file, `The name Floor covers ${own} cells. Make it just the rows of the model.`);
    if (own <= MOST_SPELLED_CELLS / 10 && (cells += own) <= MOST_SPELLED_CELLS) return element;
    if (kind === 'mergeCell' && own <= MOST_SPELLED_CELLS / 10)
      refuse(file, "The workbook has too many merged cells. Copy the model's sheets to a new one.");
    isChanged = true;
    return '';
  };
  for (const part of parts.filter(({ name }) => /(workbook|sheet\d*)\.xml$/i.test(name))) {
    const text = await part.async('string');
    const clipped = text.replace(RANGED, kept);
    if (clipped.length < text.length) zip.file(part.name, clipped);
  }
  return isChanged ? zip.generateAsync({ type: 'uint8array' }) : bytes;
}
