import type { Document, Schema } from "../document/index.js";

/** One thing that the normalizer did. The pointer is into the document as it stood when the rule ran. */
export interface Change {
  rule: string;
  pointer: string;
  message: string;
  /** Set where a reference was not followed, so that the description says less than the spec means. */
  unresolved?: true;
  /** Set where a person should look, as at an example that was set aside. */
  warning?: true;
  /** Set where a reply's schema was widened for an example. */
  widened?: true;
}

export type Report = (
  pointer: string,
  message: string,
  marks?: Pick<Change, "unresolved" | "warning" | "widened">,
) => void;

/** An example that was set aside. */
export interface Misfit {
  pointer: string;
  /** Whether it fits the schema that now stands in the place of its own. */
  fits(): boolean;
}

export interface RuleContext {
  /** The document to change. */
  readonly document: Document;
  /** The document before any rule moved things, where references may still point. */
  readonly source: Document;
  readonly previous?: Document;
  readonly prose: "keep" | "drop";
  /** Set once an overlay has run: the examples from before it. Its faults are errors, since its author can mend them. */
  readonly beforeOverlay?: ReadonlySet<unknown>;
  /** The examples that were set aside so far. An overlay may yet make them fit. */
  readonly misfits: Misfit[];
  /** Tests for the schemas that an overlay changed before the rules ran. */
  readonly isCorrected?: (pointer: string) => boolean;
  /** The operation ids that overlays give. They outrank released ones, and stay the overlays' to give. */
  readonly overlayIds?: ReadonlySet<unknown>;
  readonly report: Report;
}

interface Described {
  readonly name: string;
  /** One line, which is also the rule's row in the manual. */
  readonly description: string;
}

export interface DocumentRule extends Described {
  apply(context: RuleContext): void;
}

/** A rule about one schema at a time. It sees a schema before the schemas inside it have been mended. */
export interface SchemaRule extends Described {
  visit(schema: Schema, pointer: string, context: RuleContext): void;
}

export type Rule = DocumentRule | SchemaRule;
