import { tooLarge, type WireRequest } from "./wire.js";

/** Only gzip is asked for, but proxies send the others unasked. */
const DECODERS = new Map<string, "unzip" | "brotliDecompress">([
  ["gzip", "unzip"],
  ["x-gzip", "unzip"],
  ["deflate", "unzip"],
  ["br", "brotliDecompress"],
]);

/** The plain body, or `undefined` where it is plain already. */
export function decoded(body: Buffer, encoding: string | undefined, request: WireRequest): Promise<Buffer> | undefined {
  const decoder = encoding && body.length > 0 && DECODERS.get(encoding.toLowerCase());
  if (!decoder) return undefined;
  return import("node:zlib").then(
    (zlib) =>
      new Promise((resolve, reject) => {
        const decode: typeof zlib.brotliDecompress = zlib[decoder];
        decode(body, { maxOutputLength: request.maxReplyBytes }, (error, plain) => {
          if (error) reject(error instanceof RangeError ? tooLarge(request) : error);
          else resolve(plain);
        });
      }),
  );
}
