import { QuoteType, Tokenizer } from "htmlparser2";
import type { FlexRow } from "../types.js";
import { quoted, unreadable } from "./report.js";

const MOST_DEPTH = 16;
const MOST_ATTRIBUTES = 1000;

/** `parents` starts at the root. To get the element's attributes, return a function. */
export type OnElement = (name: string, parents: readonly string[]) => ((attributes: FlexRow) => void) | undefined;

/** The last element of a name. The next one nearly always has the same attributes, and many of the same values. */
interface Previous {
  readonly names: string[];
  readonly values: string[];
  row?: FlexRow | undefined;
}

/**
 * Walks a document, and refuses one that is not well formed. It uses the parser's tokenizer, which reports positions
 * only: a row is then a copy of the one before with the changed values set, at a fraction of the time and memory.
 */
export function readElements(text: string, onElement: OnElement): void {
  const parents: string[] = [];
  const previousOf = new Map<string, Previous>();
  const changed: number[] = [];
  let take: ((attributes: FlexRow) => void) | undefined;
  let previous: Previous = { names: [], values: [] };
  let [element, value, count, isInTag] = ["", "", 0, false];

  function refuse(problem: string, at: number, nextStep?: string): never {
    throw unreadable(`line ${text.slice(0, at).split(/\r\n?|\n/).length}: ${problem}`, nextStep);
  }

  function endTag(at: number): void {
    isInTag = false;
    if (!take) return;
    const { names, values } = previous;
    if (previous.row && count === names.length) {
      const row = { ...previous.row };
      for (const index of changed) row[names[index] as string] = values[index];
      previous.row = row;
    } else {
      names.length = values.length = count;
      if (new Set(names).size < count) refuse(`${quoted(element)} has an attribute twice`, at);
      previous.row = Object.fromEntries(names.map((name, index) => [name, values[index]]));
    }
    take(previous.row);
  }

  function refuseText(start: number, end: number): void {
    // Text inside the root is harmless, unless it is the remains of a broken tag.
    const stray = text.slice(start, end).search(parents.length === 0 ? /\S/ : /<|\/>/);
    if (stray >= 0) refuse("there is text outside any tag", start + stray);
  }

  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { xmlMode: true },
    {
      onopentagname(start, end) {
        [element, count, isInTag] = [text.slice(start, end), 0, true];
        if (parents.length >= MOST_DEPTH) refuse(`elements are nested more than ${MOST_DEPTH} deep`, start);
        take = onElement(element, parents);
        if (!take) return;
        changed.length = 0;
        previous = previousOf.get(element) ?? { names: [], values: [] };
        previousOf.set(element, previous);
      },
      onattribname(start, end) {
        if (count >= MOST_ATTRIBUTES) refuse(`an element has more than ${MOST_ATTRIBUTES} attributes`, start);
        const name = text.slice(start, end);
        if (take && name === previous.names[count]) return;
        if (name.includes("<")) refuse("a tag is not closed", start);
        if (!take) return;
        previous.names[count] = name;
        previous.row = undefined;
      },
      onattribdata(start, end) {
        if (take) value += text.slice(start, end);
      },
      onattribentity(codePoint) {
        if (take) value += String.fromCodePoint(codePoint);
      },
      onattribend(quote, at) {
        if (quote !== QuoteType.Double && quote !== QuoteType.Single) refuse("an attribute has no quoted value", at);
        if (take && value !== previous.values[count]) {
          previous.values[count] = value;
          changed.push(count);
        }
        value = "";
        count++;
      },
      onopentagend(at) {
        endTag(at);
        parents.push(element);
      },
      onselfclosingtag: endTag,
      onclosetag(start, end) {
        const name = text.slice(start, end);
        if (name !== parents.pop()) refuse(`the closing tag ${quoted(name)} does not match its opening tag`, start);
      },
      ondeclaration(start) {
        refuse("it has a DOCTYPE, which could define entities", start, "Use the file as IBKR wrote it.");
      },
      onend() {
        if (isInTag || parents.length > 0) refuse("the file is cut off", text.length);
      },
      ontext: refuseText,
      ontextentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      onprocessinginstruction: ignore,
    },
  );
  tokenizer.write(text);
  tokenizer.end();
}
