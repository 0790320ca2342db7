import type { Folder, StoredMessage } from "./mailbox.js";
import { fetchItem, Refusal, sequenceSet } from "./wire.js";

type Numbered = readonly [sequence: number, message: StoredMessage];

/** A folder as one session sees it: only the messages that it has been told of. Commands return untagged replies. */
export class OpenFolder {
  readonly #folder: Folder;
  readonly #readOnly: boolean;
  #visible: number;

  constructor(folder: Folder, readOnly: boolean) {
    this.#folder = folder;
    this.#readOnly = readOnly;
    this.#visible = folder.messages.length;
  }

  describe(): string[] {
    return [
      "FLAGS (\\Seen \\Deleted \\Flagged)",
      `OK [PERMANENTFLAGS (${this.#readOnly ? "" : "\\Seen \\Deleted \\Flagged"})] Flags`,
      `${this.#visible} EXISTS`,
      `OK [UIDVALIDITY ${this.#folder.uidValidity}] Valid`,
      `OK [UIDNEXT ${this.#folder.uidNext}] Next`,
    ];
  }

  catchUp(): string[] {
    if (this.#visible === this.#folder.messages.length) return [];
    this.#visible = this.#folder.messages.length;
    return [`${this.#visible} EXISTS`];
  }

  fetch([set = "", ...asked]: string[], byUid: boolean): string[] {
    const items = [...new Set([...(byUid ? ["UID"] : []), ...asked.map((item) => item.toUpperCase())])];
    return this.#matching(set, byUid).map(([sequence, message]) => {
      if (!this.#readOnly && items.some((item) => item.startsWith("BODY["))) message.flags.add("\\Seen");
      return `${sequence} FETCH (${items.map((item) => fetchItem(message, item)).join(" ")})`;
    });
  }

  search(keys: string[], byUid: boolean): string[] {
    let found = this.#matching("1:*", false);
    for (let key = keys.shift()?.toUpperCase(); key !== undefined; key = keys.shift()?.toUpperCase()) {
      if (key === "SEEN" || key === "UNSEEN") {
        found = found.filter(([, message]) => message.flags.has("\\Seen") === (key === "SEEN"));
      } else if (key !== "ALL") {
        const inSet = new Map(key === "UID" ? this.#matching(keys.shift() ?? "", true) : this.#matching(key, false));
        found = found.filter(([sequence]) => inSet.has(sequence));
      }
    }
    return [["SEARCH", ...found.map(([sequence, { uid }]) => (byUid ? uid : sequence))].join(" ")];
  }

  store([set = "", action = "", ...flags]: string[], byUid: boolean): string[] {
    if (this.#readOnly) throw new Refusal("NO The folder is read-only");
    for (const [, message] of this.#matching(set, byUid)) {
      if (!/^[+-]/.test(action)) message.flags.clear();
      for (const flag of flags) message.flags[action.startsWith("-") ? "delete" : "add"](flag);
    }
    return /SILENT$/i.test(action) ? [] : this.fetch([set, "FLAGS"], byUid);
  }

  #matching(set: string, byUid: boolean): Numbered[] {
    const messages = this.#folder.messages.slice(0, this.#visible);
    const has = sequenceSet(set, byUid ? (messages.at(-1)?.uid ?? 0) : messages.length);
    return messages.flatMap((message, index) =>
      has(byUid ? message.uid : index + 1) ? [[index + 1, message] as const] : [],
    );
  }
}
