import {
  asList,
  childPointer,
  isEqual,
  isObject,
  NameSet,
  objectEntries,
  operationsOf,
  pascalCase,
  type SecurityRequirement,
} from "../../document/index.js";
import type { DocumentRule, Report, RuleContext } from "../rule.js";

const VALID_NAME = /^[\w.-]+$/;

/** The valid name of each declared scheme, by its name as given. */
function renameSchemes({ document, report }: RuleContext): Map<string, string> {
  const schemes = objectEntries(document.components?.securitySchemes);
  const taken = new NameSet(schemes.map(([name]) => name).filter((name) => VALID_NAME.test(name)));
  const names = new Map<string, string>();
  for (const [name] of schemes) {
    names.set(name, VALID_NAME.test(name) ? name : taken.takeLike(pascalCase(name).replace(/\W/g, "") || "Scheme"));
    if (!VALID_NAME.test(name))
      report(childPointer("/components/securitySchemes", name), `Renamed to ${names.get(name)}`);
  }
  if (document.components && schemes.length > 0) {
    document.components.securitySchemes = Object.fromEntries(
      schemes.map(([name, scheme]) => [names.get(name), scheme]),
    );
  }
  return names;
}

function mend(
  owner: { security?: SecurityRequirement[] },
  pointer: string,
  names: Map<string, string>,
  report: Report,
): void {
  if (owner.security === undefined) return;
  const given = asList<unknown>(owner.security);
  const mended = given.flatMap((requirement) => {
    const entries = isObject(requirement) ? Object.entries(requirement) : [[String(requirement), []] as const];
    const known = entries.filter(([name]) => names.has(name));
    // Left empty, it would say that no credentials are needed.
    if (known.length === 0 && entries.length > 0) return [];
    const scopesOf = (scopes: unknown): unknown[] => asList(scopes).filter((scope) => typeof scope === "string");
    return [Object.fromEntries(known.map(([name, scopes]) => [names.get(name), scopesOf(scopes)]))];
  });
  if (isEqual(mended, owner.security)) return;
  if (mended.length > 0) owner.security = mended;
  else delete owner.security;
  report(`${pointer}/security`, "Kept only declared schemes, and scopes that are names");
}

export const securityRequirements: DocumentRule = {
  name: "security-requirements",
  description: "Removes null scopes and the names of undeclared schemes, and makes scheme names valid keys.",
  apply(context): void {
    const { document, report } = context;
    const names = renameSchemes(context);
    mend(document, "", names, report);
    for (const { operation, pointer } of operationsOf(document)) mend(operation, pointer, names, report);
  },
};
