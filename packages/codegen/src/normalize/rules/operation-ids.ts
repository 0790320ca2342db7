import {
  NameSet,
  type OperationEntry,
  operationsOf,
  pascalCase,
  pathShape,
  placeholdersOf,
} from "../../document/index.js";
import type { DocumentRule } from "../rule.js";

const RESERVED = new Set(
  `await break case catch class const constructor continue debugger default delete do else enum export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch then this throw true try typeof var void while with yield`.split(/\s+/),
);

function isIdentifier(id: unknown): id is string {
  return (
    typeof id === "string" &&
    /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(id) &&
    !/^__proto__$|\p{Cf}/u.test(id) &&
    !RESERVED.has(id)
  );
}

function camelCase(text: string): string {
  return pascalCase(text).replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (start) => start.toLowerCase());
}

/** `GET /accounts/{id}/orders` gives `getAccountsOrdersById`, whatever other operations there are. */
function derivedId({ method, path }: OperationEntry): string {
  const words = pascalCase(path.replace(/\{[^{}]*\}/g, "/")) || "Root";
  const keys = placeholdersOf(path).map(pascalCase).join("And");
  return `${method}${words}${keys && `By${keys}`}`;
}

function releasedIds(released: OperationEntry[], keyOf: (path: string) => string): (entry: OperationEntry) => unknown {
  const ids = new Map(
    released.map(({ method, path, operation }) => [`${method} ${keyOf(path)}`, operation.operationId]),
  );
  return ({ method, path }) => ids.get(`${method} ${keyOf(path)}`);
}

export const operationIds: DocumentRule = {
  name: "operation-ids",
  description:
    "Gives each operation a distinct identifier: the released one, else the spec's, else one from its method and path.",
  apply({ document, previous, overlayIds, report }): void {
    const released = operationsOf(previous ?? {}).filter(({ operation }) => !overlayIds?.has(operation.operationId));
    const names = new NameSet();
    const choices: ((entry: OperationEntry) => unknown)[] = [
      ({ operation: { operationId: id } }) => overlayIds?.has(id) && id,
      releasedIds(released, (path) => path),
      releasedIds(released, pathShape),
      ({ operation }) => operation.operationId,
      ({ operation: { operationId: id } }) => typeof id === "string" && !isIdentifier(id) && camelCase(id),
      derivedId,
    ];
    const assign = ({ operation, pointer }: OperationEntry, id: string): void => {
      if (operation.operationId !== id) report(`${pointer}/operationId`, `Named the operation ${id}`);
      operation.operationId = id;
    };
    // By pointer, so that reordering a document does not hand a contested name to another operation.
    let unnamed = operationsOf(document).sort((a, b) => (a.pointer < b.pointer ? -1 : 1));
    for (const choose of choices) {
      unnamed = unnamed.filter((entry) => {
        const id = choose(entry);
        if (!isIdentifier(id) || !names.take(id)) return true;
        assign(entry, id);
        return false;
      });
    }
    for (const entry of unnamed) assign(entry, names.takeLike(derivedId(entry)));
  },
};
