/** Windows-1252 from 0x80 to 0x9f, which some versions of Node decode as control characters. */
const WESTERN = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWestern(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WESTERN[control.charCodeAt(0) - 0x80]);
}

/** A file does not say which code page it is in. Windows-1252 is what Excel saves in the West. */
export function decodeCodePage(bytes: Uint8Array, name = '1252'): string {
  const decoder = new TextDecoder(/^125\d$|^874$/.test(name) ? `windows-${name}` : name);
  return decoder.encoding === 'windows-1252' ? decodeWestern(bytes) : decoder.decode(bytes);
}

/** UTF-8, UTF-16, or else a code page. Binary data gives nothing. */
export function decodeText(
  bytes: Uint8Array,
  otherwise: (bytes: Uint8Array) => string = decodeCodePage,
): string | undefined {
  const isUnmarked = (zeros: number): boolean =>
    bytes.length >= 8 && bytes.subarray(0, 8).every((byte, k) => (byte === 0) === (k % 2 === zeros));
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || isUnmarked(1)) return new TextDecoder('utf-16le').decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || isUnmarked(0)) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return otherwise(bytes);
  }
}
