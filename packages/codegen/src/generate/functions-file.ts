import { bodyKind, type Operation as Row } from "@brokerline/runtime";
import { type Model, type OperationModel, takesNoBody } from "./model.js";
import type { NumbersFile } from "./numbers-file.js";
import { RowSource } from "./operations-file.js";
import { rowOf } from "./rows.js";
import type { RuntimeModule } from "./runtime-files.js";
import { schemeNames } from "./security.js";
import { docsOf } from "./shape/keywords.js";
import { docComment, quote } from "./source.js";

/** The runtime's code for the parts that this operation's requests have. A bundle holds no other. */
function writersOf(model: OperationModel): string[] {
  const { parameters, request } = model;
  const kind = request && bodyKind(request.mediaType);
  const asBody = [kind === "form" && "writeForm", kind === "multipart" && "writeMultipart", "writeBody"];
  const body = takesNoBody(model) ? ["writeBodyAsQuery"] : asBody;
  return [parameters.query && "writeQuery", parameters.cookie && "writeCookies", ...(request ? body : [])]
    .filter((name) => typeof name === "string")
    .map((name) => `$runtime.${name}`);
}

function readersOf({ replyAs, accept, events }: Row, numbers: string | undefined): string[] {
  return [
    (replyAs === "auto" || accept) && "auto: $runtime.readByContentType",
    events && "events: $runtime.readEvents",
    numbers && `numbers: $numbers.${numbers}`,
  ].filter((reader) => typeof reader === "string");
}

/** A row without what is only there for people and help texts. */
function forSending(row: Row): Row {
  const parameters = row.parameters?.filter((one) => one.separator ?? one.style ?? one.explode ?? one.allowReserved);
  return { ...row, summary: undefined, parameters: parameters?.length ? parameters : undefined };
}

/** Each function holds its own row, since the table of all would come into every bundle whole. */
export function functionsFile(model: Model, numbers: NumbersFile, runtime: RuntimeModule): string {
  const rows = new RowSource();
  const functions = model.operations
    .filter(({ operation }) => !operation["x-websocket"])
    .map((operation) => {
      const { id, functionName } = operation;
      const row = rowOf(model, operation);
      const readers = readersOf(row, numbers.operations.has(id) ? functionName : undefined);
      const codecs = `[${writersOf(operation).join(", ")}]${readers.length > 0 ? `, { ${readers.join(", ")} }` : ""}`;
      const call = `$runtime.callOperation(${rows.of(forSending(row))}, $shared, init, ${codecs})`;
      const head = `export const ${functionName}: $Function<${quote(id)}> = ((init?: object) =>`;
      return `\n${docComment(docsOf(operation.operation))}${head} ${call}) as never;\n`;
    })
    .join("");
  const uses = (text: string, source: string): string => (functions.includes(text) ? source : "");
  return `import type * as $client from "${runtime("client")}";
import * as $runtime from "${runtime("functions")}";
${uses("$security", `import type { Operation as $Operation } from "${runtime("index")}";\n`)}\
${uses("$numbers.", 'import * as $numbers from "./numbers.js";\n')}\
import type { operations as $operations } from "./types.js";

/** The names under which \`auth\` takes credentials. */
export type SecurityScheme = ${schemeNames(model.document).map(quote).join(" | ") || "never"};

type $Function<Id extends keyof $operations> = $client.ApiFunction<$operations[Id], SecurityScheme>;

${rows.constants("$Operation")}let $shared: $client.FunctionOptions = {};

/** Replaces the settings that the operations' functions share. A call's own settings outrank them. */
export function configure(options: $client.FunctionOptions<SecurityScheme>): void {
  $shared = $runtime.sharedOptions(options);
}
${functions}`;
}
