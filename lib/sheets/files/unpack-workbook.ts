import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { inMegabytes } from '../limits';
import { UnreadableFile } from '../problems';

const CHUNK_BYTES = 16 * 1024;
const isNeeded = (path: string) => /^xl\/.*\.(xml|rels)$/.test(path) && !/calcChain|pivot|drawing/.test(path);

/** The XML parts of an xlsx file, unpacked no further than the limit. */
export function unpackWorkbook(bytes: Uint8Array, limit: number): Map<string, Buffer> {
  const tooLarge = new UnreadableFile(
    `The workbook unpacks to more than the limit of ${inMegabytes(limit)}. Save the sheet as CSV, or split it.`,
  );
  let declared = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (isNeeded(name)) declared += originalSize;
      return false;
    },
  });
  if (declared > limit) throw tooLarge;

  // The declared sizes may be false, so the bytes are counted as they come.
  const parts = new Map<string, Buffer>();
  let unpacked = 0;
  const archive = new Unzip((entry) => {
    if (!isNeeded(entry.name)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > limit) return;
      chunks.push(chunk);
      if (final) parts.set(entry.name, Buffer.concat(chunks.splice(0)));
    };
    entry.start();
  });
  archive.register(UnzipInflate);
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    archive.push(bytes.subarray(offset, offset + CHUNK_BYTES), offset + CHUNK_BYTES >= bytes.length);
    if (unpacked > limit) throw tooLarge;
  }
  return parts;
}
