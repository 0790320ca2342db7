import { randomUUID } from "node:crypto";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder for the lists that one simulation's clients download. It exists only once a client has written to it. */
export class CacheDir {
  readonly path: string = join(tmpdir(), `brokerline-simulation-${randomUUID()}`);

  async remove(): Promise<void> {
    await rm(this.path, { recursive: true, force: true }).catch(() => {});
  }
}
