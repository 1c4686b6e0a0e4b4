import { createReadStream } from 'node:fs';
import { messageOf } from '#shared/refusal.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads a file, or standard input for "-". It stops just past the limit, for the reader to refuse. */
export async function readUpTo(path: string, limit: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const source: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
    for await (const chunk of source) {
      chunks.push(chunk);
      if ((size += chunk.length) > limit) break;
    }
  } catch (error) {
    const reason = REASONS[messageOf(error).split(':')[0] ?? ''] ?? messageOf(error);
    throw new Error(`Cannot read ${path}: ${reason}.`, { cause: error });
  }
  return Buffer.concat(chunks);
}
