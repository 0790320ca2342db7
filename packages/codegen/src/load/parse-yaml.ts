import type { YAMLMap } from "yaml";
import { Composer, type CST, isAlias, isMap, isScalar, isSeq, Lexer, type Node, Parser, type Scalar } from "yaml";
import { asList, isEqual, isObject, type JsonObject, SpecError, setOwn } from "../document/index.js";
import { lineAt } from "./decode.js";
import { LIMITS, mebibytes } from "./limits.js";

type Fail = (offset: number, problem: string) => never;

const TOO_DEEP = `nested past the depth limit of ${LIMITS.depth} levels`;

/** The parser's tokens, cut short as soon as the nesting passes the limit. */
function* tokensOf(text: string, fail: Fail): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.depth + 2) fail(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

function scalarValue({ value, source = "" }: Scalar): unknown {
  if (typeof value !== "number" && typeof value !== "bigint") return isObject(value) ? source : value;
  // JSON has no such numbers: `007` is a code, and `.inf` cannot be written.
  if (/^0\d/.test(source) || (typeof value === "number" && !Number.isFinite(value))) return source;
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Plain data from the syntax tree. The library's own conversion bounds neither the size nor the depth of aliases. */
function toData(root: unknown, fail: Fail): unknown {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  const info = isMap(root) ? root.get("info") : undefined;
  let repeated = 0;

  function convert(node: unknown, depth: number, alias?: Node): unknown {
    if (!isAlias(node) && !isScalar(node) && !isSeq(node) && !isMap(node)) return null;
    const offset = (alias ?? node).range?.[0] ?? 0;
    if (depth > LIMITS.depth) fail(offset, alias ? `an alias contains itself, or is ${TOO_DEEP}` : TOO_DEEP);
    if (alias && ++repeated > LIMITS.repeatedValues) {
      fail(offset, `YAML aliases expand past the limit of ${LIMITS.repeatedValues} values`);
    }
    if (isAlias(node)) {
      if (!targets.has(node)) targets.set(node, anchors.get(node.source));
      return convert(
        targets.get(node) ?? fail(offset, `the alias *${node.source} has no anchor`),
        depth,
        alias ?? node,
      );
    }
    if (node.anchor && !alias) anchors.set(node.anchor, node);
    if (isScalar(node)) return scalarValue(node);
    return isSeq(node) ? node.items.map((item) => convert(item, depth + 1, alias)) : convertMap(node, depth, alias);
  }

  function convertMap(map: YAMLMap, depth: number, alias?: Node): JsonObject {
    const object: JsonObject = {};
    const merged: unknown[] = [];
    for (const pair of map.items) {
      const parsedKey = convert(pair.key, depth + 1, alias);
      const key = isScalar(pair.key) ? (pair.key.source ?? "") : String(parsedKey);
      let value = convert(pair.value, depth + 1, alias);
      // `version: 1.10` is not the number 1.1.
      if (key === "version" && map === info && isScalar(pair.value)) value = pair.value.source;
      if (key === "<<") merged.push(...asList(value));
      else if (!Object.hasOwn(object, key)) setOwn(object, key, value);
      else if (!isEqual(object[key], value)) fail((pair.key as Node).range?.[0] ?? 0, `"${key}" is given twice`);
    }
    for (const [key, value] of merged.filter(isObject).flatMap(Object.entries)) {
      if (!Object.hasOwn(object, key)) setOwn(object, key, value);
    }
    return object;
  }

  return convert(root, 0);
}

export function parseYamlText(text: string, name: string): unknown {
  if (text.length > LIMITS.yamlCharacters) {
    throw new SpecError(`${name} is past the size limit of ${mebibytes(LIMITS.yamlCharacters)} for YAML. Use JSON.`);
  }
  const fail: Fail = (offset, problem) => {
    throw new SpecError(`${name}:${lineAt(text, offset)}: ${problem}`);
  };
  // The library's check for unique keys takes quadratic time.
  const composer = new Composer({ schema: "core", intAsBigInt: true, uniqueKeys: false });
  const documents = [...composer.compose(tokensOf(text, fail), true, text.length)];
  const [error] = documents.flatMap((document) => document.errors);
  if (error) fail(error.pos[0], `invalid YAML: ${error.message}`);
  const [first, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.value !== null);
  if (second?.contents) fail(second.range[0], "a second YAML document starts here, and a file may hold only one");
  return toData(first?.contents, fail);
}
