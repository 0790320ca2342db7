// What a broker is written against. Every name here is a promise: add one only when a broker cannot do without it.
export type { ListSource as DownloadSource } from "../cache/instrument-lists.js";
export { candleRequest } from "../client/candles.js";
export { type BrokerDefinition, defineBroker } from "../client/definition.js";
export { diagnose } from "../client/health.js";
export { type InstrumentSource, refOf, unknownSymbol } from "../client/instruments.js";
export { commonSettings, type Setting, type SettingValue } from "../client/settings.js";
export { unknownAccount } from "../core/arguments.js";
export type { Failure } from "../http/judge.js";
export type { Reply } from "../http/reply.js";

export { add, compare, multiply, negate, subtract, toDecimal } from "../model/decimal.js";
export { toDate } from "../model/time.js";
export type { CheckedOrder } from "../orders/check.js";
export type { Receipt, ResolvedInstrument } from "../orders/venue.js";
export { list, listOf } from "../paging/list.js";
export { pages, rowsOf } from "../paging/pages.js";
export { resolveRange, timeWindows, windowed } from "../paging/windows.js";
export { announcedUrl } from "../stream/announced-url.js";
export type { Link, StreamProtocol, Topic, Wire } from "../stream/protocol.js";
export type { Api, ErrorReader } from "./api.js";
export type { Auth, Sessions } from "./auth.js";
export { createKit, type KitOptions } from "./create.js";
export type { OrderAdapter, OrderCall } from "./orders.js";
export type { BrokerClient, Instruments, Kit, Socket } from "./types.js";
