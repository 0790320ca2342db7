import { type Document, type JsonObject, pascalCase } from "../../packages/codegen/src/document/index.js";
import { nameMappings } from "./name-mappings.js";

const WITHOUT_STUBS = { apiTests: "false", modelTests: "false", modelDocs: "false" };

function snakeCase(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, "$1_$2").replace(/([A-Z])([A-Z][a-z])/g, "$1_$2");
  return words.replace(/\W/g, "_").replace(/^_+/, "").toLowerCase();
}

/** openapi-generator's configuration, by generator. */
export const GENERATORS = new Map<string, (broker: string, description: Document) => JsonObject>([
  [
    "typescript-fetch",
    (broker, description) => ({
      globalProperties: WITHOUT_STUBS,
      // Inline enums are named by joining model and property, and two such names can be the same.
      inlineSchemaOptions: { RESOLVE_INLINE_ENUMS: "true" },
      nameMappings: nameMappings(description, { identifier: (name) => name.replace(/\W/g, "_") }),
      additionalProperties: { npmName: `brokerline-${broker}-sdk`, supportsES6: true, modelPropertyNaming: "original" },
    }),
  ],
  [
    "python",
    (broker, description) => ({
      globalProperties: WITHOUT_STUBS,
      nameMappings: nameMappings(description, { identifier: snakeCase }),
      additionalProperties: {
        packageName: `brokerline_${snakeCase(broker)}`,
        disallowAdditionalPropertiesIfNotPresent: false,
        lazyImports: true,
      },
    }),
  ],
  [
    "go",
    (broker, description) => ({
      globalProperties: WITHOUT_STUBS,
      // The module's path. Its host cannot exist, so Go never looks for the module on the network.
      gitHost: "brokerline.invalid",
      gitUserId: "sdks",
      gitRepoId: broker,
      nameMappings: nameMappings(description, {
        identifier: pascalCase,
        accessors: ["Get*", "Get*Ok", "Has*", "Set*"],
      }),
      additionalProperties: {
        packageName: broker.replaceAll("-", ""),
        disallowAdditionalPropertiesIfNotPresent: false,
        enumUnknownDefaultCase: true,
        // A package has one namespace, in which two enums could not both have BUY.
        enumClassPrefix: true,
        structPrefix: true,
      },
    }),
  ],
]);
