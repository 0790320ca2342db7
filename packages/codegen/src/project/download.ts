import { SpecError } from "../document/index.js";

export interface DownloadLimits {
  bytes: number;
  /** For the whole download, so a server that drips cannot hold it open. */
  milliseconds: number;
}

/** A URL without the parts that may hold a credential. */
export function displayUrl(url: URL): string {
  return url.origin + url.pathname;
}

export async function download(url: URL, limits: DownloadLimits): Promise<Uint8Array> {
  const fail = (reason: string): SpecError => new SpecError(`Cannot download ${displayUrl(url)}: ${reason}`);
  if (url.username || url.password) throw fail("a password in the URL is not supported; save the file and pass that");
  const signal = AbortSignal.timeout(limits.milliseconds);
  const headers = { accept: "application/json, application/yaml, */*;q=0.1", "user-agent": "brokerline-specs-refresh" };
  let response: Response | undefined;
  try {
    response = await fetch(url, { signal, headers });
    const refusal = refusalOf(url, response);
    if (refusal) {
      await response.body?.cancel();
      throw fail(refusal);
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    // Counted after decompression, whatever Content-Length says.
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > limits.bytes) throw fail(`it is larger than the limit of ${limits.bytes} bytes`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof SpecError) throw error;
    if (signal.aborted) throw fail(`it did not finish within ${limits.milliseconds / 1000} s`);
    const { cause, message } = error as Error;
    throw fail(response ? "the download was cut off" : (cause instanceof Error && cause.message) || message);
  }
}

function refusalOf(url: URL, { status, url: finalUrl }: Response): string | undefined {
  if (url.protocol === "https:" && !finalUrl.startsWith("https:")) return "it redirects to an address without TLS";
  if (status === 401 || status === 403) return `HTTP ${status}. Save the document by browser and pass that file`;
  return status === 200 ? undefined : `HTTP ${status}`;
}
