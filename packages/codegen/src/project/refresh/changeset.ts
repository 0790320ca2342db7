import { summarizeDiff } from "../../diff/format.js";
import type { SpecChange } from "../../diff/index.js";
import type { Document } from "../../document/index.js";

export type Bump = "major" | "minor" | "patch";

/** What a release means for code that imports the client, which also depends on names that are not on the wire. */
export interface Release {
  bump: Bump;
  changes: SpecChange[];
  /** Paths and schemas whose names a typed caller can no longer write. */
  lostNames: string[];
}

export function releaseOf(before: Document, after: Document, changes: SpecChange[]): Release {
  const namesOf = (document: Document): string[] => Object.keys({ ...document.paths, ...document.components?.schemas });
  const [was, is] = [new Set(namesOf(before)), new Set(namesOf(after))];
  const lostNames = [...was].filter((name) => !is.has(name));
  const breaks = lostNames.length > 0 || changes.some(({ breaking }) => breaking);
  const adds = changes.length > 0 || is.size > was.size;
  return { bump: breaks ? "major" : adds ? "minor" : "patch", changes, lostNames };
}

/** Holds counts only: a changelog is no place for a publisher's text. */
export function changesetText(name: string, packageName: string, { bump, changes, lostNames }: Release): string {
  const sentences = [
    `Update the description of ${name}.`,
    changes.length > 0 ? summarizeDiff(changes) : "Nothing changes on the wire.",
    ...(lostNames.length > 0 ? [`Names of paths and schemas that are gone: ${lostNames.length}.`] : []),
  ];
  return `---\n"${packageName}": ${bump}\n---\n\n${sentences.join(" ")}\n`;
}
