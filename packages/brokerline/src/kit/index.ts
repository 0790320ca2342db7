export { type BrokerDefinition, defineBroker } from "../client/definition.js";
export { commonSettings, type Setting, type SettingValue } from "../client/settings.js";
