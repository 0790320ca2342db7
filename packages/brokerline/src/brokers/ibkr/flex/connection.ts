import type { Operation } from "@brokerline/runtime";
import type { Connection } from "../../../client/connection.js";
import { invalidOption, requiredText } from "../../../client/options.js";
import type { Clock } from "../../../core/clock.js";
import type { Context } from "../../../core/context.js";
import { rebase } from "../../../http/base-url.js";
import { nodeWire } from "../../../http/node-wire.js";
import type { TlsPolicy } from "../../../http/tls.js";
import type { Wire } from "../../../http/wire.js";
import { definition } from "../definition.js";
import type { IbkrOptions } from "../options.js";
import { daysKept } from "./calendar.js";
import type { FlexOptions } from "./options.js";

const PATH = "/AccountManagement/FlexWebService";

const isFlex = ({ server }: Operation): boolean => server.endsWith(PATH);

function check(flex: FlexOptions): void {
  for (const name of ["token", "queryId"] as const) requiredText("ibkr", `flex.${name}`, flex?.[name]);
  if (flex.waitMs !== undefined && !(typeof flex.waitMs === "number" && flex.waitMs > 0)) {
    throw invalidOption("ibkr", "flex.waitMs", "a number above zero");
  }
}

/** The reach grows each day, and shrinks at New Year, so it is worked out when it is read. */
function withYearsOfHistory(clock: Pick<Clock, "now">): typeof definition {
  const { capabilities } = definition;
  const historyDays = Object.freeze({
    orders: capabilities.historyDays.orders,
    get fills() {
      return daysKept(clock.now());
    },
    get transactions() {
      return daysKept(clock.now());
    },
  });
  return { ...definition, capabilities: Object.freeze({ ...capabilities, historyDays, tradesOnlyHistory: false }) };
}

/** A pin is that of one host, and a gateway's own authority has not signed for IBKR. */
function twoWires({ network }: Context, tls: TlsPolicy, hasGateway: boolean): Wire {
  const webApi = nodeWire(network, tls);
  const flex = nodeWire(network, { ...tls, pin: undefined, ca: hasGateway ? undefined : tls.ca });
  return {
    send: (request) => (isFlex(request.operation) ? flex : webApi).send(request),
    close: async () => void (await Promise.all([webApi.close(), flex.close()])),
  };
}

/** Sends the Web API's operations to `origin`, and those of the Flex Web Service to their own host, with no log-in. */
export function flexConnection(
  { flex, tls, fetch, clock }: IbkrOptions,
  origin: string,
  hasGateway: boolean,
): Pick<Connection<"ibkr">, "definition" | "baseUrl" | "urls" | "isAnonymous" | "wire"> {
  if (flex !== undefined) check(flex);
  const flexOrigin = flex?.baseUrl?.replace(new RegExp(`${PATH}/*$`), "");
  return {
    definition: flex ? withYearsOfHistory(clock ?? Date) : definition,
    baseUrl: (operation) => rebase(operation.server, isFlex(operation) ? flexOrigin : origin),
    urls: [origin, flexOrigin],
    isAnonymous: isFlex,
    ...(flex && tls && !fetch && { wire: (context, policy) => twoWires(context, policy, hasGateway) }),
  };
}
