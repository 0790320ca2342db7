import type { Alias, Document, YAMLError, YAMLMap, YAMLSeq } from "yaml";
import { Composer, type CST, isAlias, isMap, isScalar, isSeq, Lexer, type Node, Parser, type Scalar } from "yaml";
import { asList, clone, isEqual, isObject, type JsonObject, SpecError, setOwn } from "../document/index.js";
import { LIMITS, mebibytes } from "../document/limits.js";
import { lineAt } from "./decode.js";
import { indentFlowNodes } from "./indent-flow.js";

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

/** Of two such entries the last is kept, as in JSON: neither changes what goes over the wire. */
function isRemark(key: string, value: unknown): boolean {
  return /^(description|summary|title|example)$/.test(key) && !isObject(value);
}

/** A value, with how many values it would hold and how deep it would be with its aliases written out. */
interface Measured {
  value: unknown;
  size: number;
  depth: number;
}

function measure(value: unknown, members: Measured[]): Measured {
  const size = members.reduce((sum, member) => sum + member.size, 1);
  return { value, size, depth: 1 + members.reduce((deepest, member) => Math.max(deepest, member.depth), 0) };
}

/** Plain data from the syntax tree. The library's own conversion bounds neither the size nor the depth of aliases. */
function toData(root: unknown, fail: Fail): unknown {
  const anchors = new Map<string, Measured>();
  const info = isMap(root) ? root.get("info") : undefined;
  let repeated = 0;

  function convertAlias({ source, range }: Alias): Measured {
    const offset = range?.[0] ?? 0;
    const target = anchors.get(source) ?? fail(offset, `the alias *${source} has no anchor, or is inside it`);
    repeated += target.size;
    if (repeated <= LIMITS.repeatedValues) return target;
    return fail(offset, `YAML aliases expand past the limit of ${LIMITS.repeatedValues} values`);
  }

  function convertMap(map: YAMLMap): Measured {
    const object: JsonObject = {};
    const merged: unknown[] = [];
    const members = map.items.map((pair) => {
      const parsedKey = convert(pair.key).value;
      const key = isScalar(pair.key) ? (pair.key.source ?? "") : String(parsedKey);
      const member = convert(pair.value);
      // `version: 1.10` is not the number 1.1.
      const value = key === "version" && map === info && isScalar(pair.value) ? pair.value.source : member.value;
      if (key === "<<") merged.push(...asList(value));
      else if (!Object.hasOwn(object, key) || isRemark(key, value)) setOwn(object, key, value);
      else if (!isEqual(object[key], value)) fail((pair.key as Node).range?.[0] ?? 0, `"${key}" is given twice`);
      return member;
    });
    for (const [key, value] of merged.filter(isObject).flatMap(Object.entries)) {
      if (!Object.hasOwn(object, key)) setOwn(object, key, value);
    }
    return measure(object, members);
  }

  function convertNode(node: Scalar | YAMLMap | YAMLSeq): Measured {
    if (isMap(node)) return convertMap(node);
    // A long text weighs as much as many values.
    if (isScalar(node)) return { value: scalarValue(node), size: 1 + ((node.source?.length ?? 0) >> 6), depth: 0 };
    const items = node.items.map(convert);
    const values = items.map((item) => item.value);
    return measure(values, items);
  }

  function convert(node: unknown): Measured {
    if (isAlias(node)) return convertAlias(node);
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return { value: null, size: 1, depth: 0 };
    const measured = convertNode(node);
    if (measured.depth > LIMITS.depth) fail(node.range?.[0] ?? 0, TOO_DEEP);
    if (node.anchor) anchors.set(node.anchor, measured);
    return measured;
  }

  // Aliases share their anchor's value until it is known that all of them fit within the limits.
  const { value } = convert(root);
  return repeated > 0 ? clone(value) : value;
}

/** Faults by the letter of the standard that leave no doubt, and that common parsers pass over. */
function isHarmless({ code, message }: YAMLError): boolean {
  return (
    code === "KEY_OVER_1024_CHARS" || (code === "MISSING_CHAR" && /^(Comments|Tags and anchors) must be/.test(message))
  );
}

function compose(text: string, name: string): { documents: Document.Parsed[]; error?: YAMLError; fail: Fail } {
  const fail: Fail = (offset, problem) => {
    throw new SpecError(`${name}:${lineAt(text, offset)}: ${problem}`);
  };
  // The library's check for unique keys takes quadratic time.
  const composer = new Composer({ schema: "core", intAsBigInt: true, uniqueKeys: false });
  const documents = [...composer.compose(tokensOf(text, fail), true, text.length)];
  return { documents, error: documents.flatMap(({ errors }) => errors).find((error) => !isHarmless(error)), fail };
}

export function parseYamlText(text: string, name: string): unknown {
  if (text.length > LIMITS.yamlCharacters) {
    throw new SpecError(`${name} is past the size limit of ${mebibytes(LIMITS.yamlCharacters)} for YAML. Use JSON.`);
  }
  const strict = compose(text, name);
  const indented = strict.error ? indentFlowNodes(text) : text;
  const { documents, error, fail } = indented === text ? strict : compose(indented, name);
  if (error) {
    // A quote or bracket that is really open shows as a fault further down, so both places are named.
    const [line, earlier] = [lineAt(indented, error.pos[0]), lineAt(text, strict.error?.pos[0] ?? 0)];
    const hint = earlier < line ? `. Is a quote or a bracket left open at line ${earlier}?` : "";
    fail(error.pos[0], `invalid YAML: ${error.message}${hint}`);
  }
  const [first, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.value !== null);
  if (second?.contents) fail(second.range[0], "a second YAML document starts here, and a file may hold only one");
  return toData(first?.contents, fail);
}
