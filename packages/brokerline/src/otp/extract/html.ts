const LOOKS_LIKE_HTML = /<\/(?:html|body|div|p|td|span|b|strong|h\d|a|style|font|center|code)>|<(?:br|html|body|p)\b/i;
/** No part can run past the next `<`, which keeps a scan linear however broken the markup is. */
const MARKUP = /<!--|<(\/?)([a-z!?][\w:-]*)(?![\w:-])([^<>]*)>/gi;
const NOT_TEXT = new Set(["style", "script", "title", "xml"]);
const INLINE = new Set("a b big code em font i mark s small span strong sub sup tt u wbr".split(" "));
/** Elements whose end tag may be missing cannot be trusted to end the hiding. */
const CAN_HIDE = new Set(["div", "span", "table", "font", "a", "p", "td", "tr"]);
const HIDDEN = /display\s*:\s*none|visibility\s*:\s*hidden|max-height\s*:\s*0(?![.\d])/i;

const ENTITY =
  /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z])(?:acute|grave|circ|uml|tilde|cedil|ring|slash|caron)|([a-z]{2,8}));/gi;
const NAMED = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", euro: "€", pound: "£", yen: "¥", copy: "©" }),
);

/** Accents are dropped, since matching ignores them; any other named entity is a space, a dash or a quote. */
export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (_, decimal?: string, hex?: string, letter?: string, name?: string) => {
    if (name) return NAMED.get(name) ?? (/^(zwn?j|shy|lrm|rlm)$/.test(name) ? "" : " ");
    const codePoint = decimal ? Number(decimal) : Number.parseInt(hex ?? "", 16);
    return letter ?? (codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : " ");
  });
}

/** What a reader sees of `html`, a line for each block. */
export function htmlToText(html: string, { quotations = true } = {}): string {
  const markup = new RegExp(MARKUP);
  const pieces: string[] = [];
  let skipping: { name: string; depth: number } | undefined;
  let position = 0;
  for (let tag = markup.exec(html); tag; tag = markup.exec(html)) {
    if (!skipping) pieces.push(html.slice(position, tag.index).replace(/\s+/g, " "));
    const [whole, closing, tagName = "", attributes = ""] = tag;
    const name = tagName.toLowerCase();
    if (whole === "<!--") {
      const end = html.indexOf("-->", tag.index + 2);
      markup.lastIndex = end < 0 ? html.length : end + 3;
    } else if (skipping) {
      if (name === skipping.name) skipping.depth += closing ? -1 : 1;
      if (skipping.depth === 0) skipping = undefined;
    } else if (
      !closing &&
      !attributes.endsWith("/") &&
      (isUnseen(name, attributes) || (!quotations && name === "blockquote"))
    ) {
      skipping = { name, depth: 1 };
    } else if (!INLINE.has(name)) {
      pieces.push("\n");
    }
    position = markup.lastIndex;
  }
  if (!skipping) pieces.push(html.slice(position));
  return decodeEntities(pieces.join(""));
}

function isUnseen(name: string, attributes: string): boolean {
  return NOT_TEXT.has(name) || (CAN_HIDE.has(name) && HIDDEN.test(attributes));
}

/** For text of unknown kind: SMS forwarders and plain-text parts carry markup and entities too. */
export function visibleText(text: string): string {
  return LOOKS_LIKE_HTML.test(text) ? htmlToText(text) : decodeEntities(text);
}
