export async function drive(load) {
  // Its quote socket takes the global class, which Node.js 20 lacks.
  globalThis.WebSocket = (await load("ws")).default;
  const { default: TastytradeClient } = await load("@tastytrade/api");
  const received = { account: [], feed: [] };
  let client;

  return {
    point_at({ baseUrl, clientSecret, refreshToken }) {
      const accountStreamerUrl = baseUrl.replace("http", "ws");
      client = new TastytradeClient({
        baseUrl,
        accountStreamerUrl,
        clientSecret,
        refreshToken,
        oauthScopes: ["read", "trade"],
      });
    },
    rest: (service, method, ...values) =>
      client[`${service}Service`][method](...values).catch((error) => {
        if (!error.response) throw error;
        return { status: error.response.status, ...error.response.data };
      }),
    async follow_account(account) {
      client.accountStreamer.addMessageObserver((frame) => received.account.push(frame));
      await client.accountStreamer.start();
      return client.accountStreamer.subscribeToAccounts([account]);
    },
    async follow_market(symbol, fromTime) {
      client.quoteStreamer.addEventListener((events) => received.feed.push(...events));
      await client.quoteStreamer.connect();
      client.quoteStreamer.subscribe([symbol]);
      client.quoteStreamer.subscribeCandles(symbol, fromTime, 1, "d");
    },
    received: (kind) => received[kind],
  };
}
