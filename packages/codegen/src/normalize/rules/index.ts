import type { Rule } from "../rule.js";
import { bigIntegers } from "./big-integers.js";
import { circularReferences } from "./circular-references.js";
import { cookieParameters } from "./cookie-parameters.js";
import { corruptExamples } from "./corrupt-examples.js";
import { defaults } from "./defaults.js";
import { discriminatorTags } from "./discriminator-tags.js";
import { discriminators } from "./discriminators.js";
import { duplicateParameters } from "./duplicate-parameters.js";
import { enumNames } from "./enum-names.js";
import { enumValues } from "./enum-values.js";
import { exampleFields } from "./example-fields.js";
import { exampleSpelling } from "./example-spelling.js";
import { exampleTypes } from "./example-types.js";
import { exclusiveBounds } from "./exclusive-bounds.js";
import { formats } from "./formats.js";
import { impliedTypes } from "./implied-types.js";
import { inheritance } from "./inheritance.js";
import { inlineReferences } from "./inline-references.js";
import { managedHeaders } from "./managed-headers.js";
import { mediaTypes } from "./media-types.js";
import { methods } from "./methods.js";
import { nullable } from "./nullable.js";
import { openapiVersion } from "./openapi-version.js";
import { operationIds } from "./operation-ids.js";
import { overlappingUnions } from "./overlapping-unions.js";
import { parameterLocations } from "./parameter-locations.js";
import { parameterStyles } from "./parameter-styles.js";
import { pathParameters } from "./path-parameters.js";
import { pathTemplates } from "./path-templates.js";
import { patterns } from "./patterns.js";
import { publisherProse } from "./publisher-prose.js";
import { refSiblings } from "./ref-siblings.js";
import { requiredFlags } from "./required-flags.js";
import { requiredProperties } from "./required-properties.js";
import { responses } from "./responses.js";
import { rootSchemas } from "./root-schemas.js";
import { schemaExamples } from "./schema-examples.js";
import { schemaKeywords } from "./schema-keywords.js";
import { schemaNames } from "./schema-names.js";
import { schemaReferences } from "./schema-references.js";
import { securityRequirements } from "./security-requirements.js";
import { securitySchemes } from "./security-schemes.js";
import { serverPrefixes } from "./server-prefixes.js";
import { servers } from "./servers.js";
import { sharedParameters } from "./shared-parameters.js";
import { similarProperties } from "./similar-properties.js";
import { subschemas } from "./subschemas.js";
import { swagger2 } from "./swagger-2.js";
import { swaggerLeftovers } from "./swagger-leftovers.js";
import { tags } from "./tags.js";
import { types } from "./types.js";
import { unionTypes } from "./union-types.js";
import { unknownFields } from "./unknown-fields.js";
import { untypedParameters } from "./untyped-parameters.js";
import { webhooks } from "./webhooks.js";
import { websocketUpgrades } from "./websocket-upgrades.js";

/** The general rules, in the order in which they run. Each may rely on what those before it have done. */
export const RULES: readonly Rule[] = [
  // The structure of the document
  swagger2,
  openapiVersion,
  methods,
  sharedParameters,
  webhooks,
  inlineReferences,
  swaggerLeftovers,
  responses,
  exampleFields,
  mediaTypes,
  // Operations
  parameterLocations,
  pathTemplates,
  duplicateParameters,
  pathParameters,
  cookieParameters,
  managedHeaders,
  servers,
  serverPrefixes,
  websocketUpgrades,
  securitySchemes,
  securityRequirements,
  operationIds,
  tags,
  // Each schema by itself
  rootSchemas,
  schemaReferences,
  subschemas,
  requiredFlags,
  exclusiveBounds,
  schemaExamples,
  schemaKeywords,
  types,
  refSiblings,
  impliedTypes,
  enumValues,
  formats,
  bigIntegers,
  patterns,
  nullable,
  // Schemas among each other
  inheritance,
  circularReferences,
  discriminatorTags,
  unionTypes,
  requiredProperties,
  schemaNames,
  // What may remain, and in which form
  unknownFields,
  parameterStyles,
  untypedParameters,
  // Examples
  exampleSpelling,
  corruptExamples,
  exampleTypes,
  // What depends on the final types
  publisherProse,
  similarProperties,
  discriminators,
  defaults,
  overlappingUnions,
  enumNames,
];
