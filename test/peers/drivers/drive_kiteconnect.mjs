export async function drive(load) {
  const sdk = await load("kiteconnect");
  const { KiteConnect, KiteTicker } = sdk.default ?? sdk;
  const received = { ticks: [], order_update: [], error: [] };
  let client;
  let ticker;

  return {
    point_at({ baseUrl, apiKey }) {
      client = new KiteConnect({ api_key: apiKey, root: baseUrl });
    },
    // It rejects with the body of Zerodha's error.
    async rest(method, ...values) {
      try {
        return await client[method](...values);
      } catch (error) {
        if (error instanceof Error) throw error;
        return error;
      }
    },
    open_ticker({ baseUrl, apiKey }, accessToken) {
      const root = `${baseUrl.replace("http", "ws")}/`;
      ticker = new KiteTicker({ api_key: apiKey, access_token: accessToken, root });
      for (const [kind, events] of Object.entries(received)) ticker.on(kind, (event) => events.push(...[event].flat()));
      return new Promise((resolve) => {
        ticker.on("connect", resolve);
        ticker.connect();
      });
    },
    subscribe(mode, tokens) {
      ticker.subscribe(tokens);
      ticker.setMode(mode, tokens);
    },
    received: (kind) => received[kind],
  };
}
