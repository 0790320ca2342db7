import { Socket } from "node:net";

export async function drive(load) {
  const loaded = await load("@alpacahq/alpaca-trade-api");
  const { Alpaca } = loaded.Alpaca ? loaded : loaded.default;
  const received = [];
  let client;
  let socketUrl;

  // Crypto trades have ids that JSON cannot hold.
  const keep = (kind) => (event) => received.push([kind, { ...event, id: String(event.id) }]);
  const withDate = (request) => (request.start ? { ...request, start: new Date(request.start) } : request);
  const connected = (stream) =>
    new Promise((resolve, reject) => {
      stream.onConnect(resolve).onError(reject).connect();
    });

  return {
    is_guarded: () => Symbol.for("brokerline.loopbackOnly") in Socket.prototype,
    /** It has no option for the host, so the address is replaced on the way out. */
    point_at({ baseUrl, keyId, secretKey: secret }) {
      const fetchApi = (url, init) => fetch(String(url).replace(/^https:\/\/[^/]+/, baseUrl), init);
      client = new Alpaca({ keyId, secret, paper: true, fetchApi });
      socketUrl = baseUrl.replace("http", "ws");
    },
    rest(path, ...values) {
      const names = path.split(".");
      const method = names.pop();
      return names.reduce((holder, name) => holder[name], client)[method](...values.map(withDate));
    },
    async follow_orders() {
      const stream = client.trading.stream({ url: `${socketUrl}/stream` }).onTradeUpdate(keep("order"));
      await connected(stream);
      stream.subscribeTradeUpdates();
    },
    async follow_prices(kind, path, symbol) {
      const stream = client.marketData[`${kind}Stream`]({ url: socketUrl + path });
      await connected(stream.onQuote(keep("quote")).onTrade(keep("trade")));
      stream.subscribeForQuotes([symbol]);
      stream.subscribeForTrades([symbol]);
    },
    received: (wanted) => received.flatMap(([kind, event]) => (kind === wanted ? [event] : [])),
  };
}
