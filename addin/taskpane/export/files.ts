import type { DocumentFormat, PictureRequest } from '../../../shared/drawing/picture';
import { LOOKS, type SheetContent } from '../../../shared/sheets/content';
import { askRoute } from '../state/results';

/** Sharp on a dense screen, and in print. */
const PIXEL_DENSITY = 2;

export function download(name: string, extension: string, contents: BlobPart): string {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([contents], { type: 'application/octet-stream' }));
  link.download = `${
    name
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()
      .slice(0, 80) || 'Floor'
  }.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return `${link.download} has gone to your downloads.`;
}

async function documentText(
  json: string,
  format: DocumentFormat,
  signal: AbortSignal,
  picture?: PictureRequest,
): Promise<string> {
  return (await askRoute<{ text: string }>('document', json, { format, ...picture }, signal)).text;
}

export async function saveDocument(
  json: string,
  format: DocumentFormat,
  name: string,
  signal: AbortSignal,
  picture?: PictureRequest,
): Promise<string> {
  return download(name, format, await documentText(json, format, signal, picture));
}

export async function pictureSheet(
  json: string,
  picture: PictureRequest,
  name: string,
  signal: AbortSignal,
): Promise<SheetContent> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(await documentText(json, 'svg', signal, picture))}`;
  await image.decode();
  const { width, height } = image;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: PIXEL_DENSITY * width,
    height: PIXEL_DENSITY * height,
  });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return {
    name,
    rows: [[{ value: `Drawn on ${new Date().toLocaleString()}. It does not follow the model.`, look: LOOKS.note }]],
    widths: [],
    picture: { png: canvas.toDataURL('image/png').split(',')[1], width, height },
  };
}
