import type { operations } from "@brokerline/fyers-api";
import { checkText } from "../../../core/arguments.js";
import { BrokerError } from "../../../core/errors.js";
import type { CallInput } from "../../../http/call-types.js";
import { type Decimal, toDecimal, toNumber } from "../../../model/decimal.js";
import type { CallOptions } from "../../../model/options.js";
import type { WriteOptions } from "../../../orders/keys/types.js";
import type { Schemas } from "../api.js";
import { fyersSymbol } from "../market/symbols.js";
import type { Parts } from "../parts.js";

const agent = "fyers-api";

export interface FyersAlert {
  readonly name: string;
  readonly symbol: string;
  /** Which price is watched. Default: `"LTP"`, the last. */
  readonly field?: "LTP" | "OPEN" | "HIGH" | "LOW" | "CLOSE" | undefined;
  readonly condition: "GT" | "GTE" | "LT" | "LTE";
  readonly value: Decimal;
}

export interface ListedAlert {
  id: string;
  symbol: string;
  name?: string | undefined;
  value?: Decimal | undefined;
  raw: Schemas["Alert"];
}

export interface AlertVerbs {
  alerts(options?: CallOptions): Promise<ListedAlert[]>;
  /** Fyers does not return the id. Find the alert by its name in `alerts()`. */
  createAlert(alert: FyersAlert, options?: WriteOptions): Promise<void>;
  modifyAlert(alertId: string, alert: FyersAlert, options?: WriteOptions): Promise<void>;
  /** Switches an alert off if it is on, and on if it is off. */
  toggleAlert(alertId: string, options?: WriteOptions): Promise<void>;
  deleteAlert(alertId: string, options?: WriteOptions): Promise<void>;
}

type AlertBody = CallInput<operations["createAlert"]>["body"];

function terms({ name, symbol, field = "LTP", condition, value }: FyersAlert): AlertBody {
  return {
    agent,
    "alert-type": 1,
    name: checkText("An alert's name", name),
    symbol: fyersSymbol(symbol),
    comparisonType: field,
    condition,
    value: toNumber(value),
  };
}

function reference(id: string): { agent: typeof agent; alertId: string } {
  return { agent, alertId: checkText("An alert id", id) };
}

export function alertVerbs({ transport }: Parts): AlertVerbs {
  return {
    async alerts(call) {
      const { data } = await transport.call("getAlerts", { signal: call?.signal });
      if (typeof data !== "object" || data === null)
        throw new BrokerError("invalid_reply", "The reply holds no alerts");
      return Object.entries(data).map(([id, raw]) => ({
        id,
        symbol: raw.symbol,
        name: raw.alert.name,
        value: toDecimal(raw.alert.value),
        raw,
      }));
    },
    async createAlert(alert, call) {
      await transport.call("createAlert", { body: terms(alert), signal: call?.signal });
    },
    async modifyAlert(id, alert, call) {
      await transport.call("modifyAlert", { body: { ...reference(id), ...terms(alert) }, signal: call?.signal });
    },
    async toggleAlert(id, call) {
      await transport.call("toggleAlert", { body: reference(id), signal: call?.signal });
    },
    async deleteAlert(id, call) {
      await transport.call("deleteAlert", { body: reference(id), signal: call?.signal });
    },
  };
}
