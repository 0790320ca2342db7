const listOf = (rows) => ({ all: async () => rows });

/** A client with one account, which holds exactly what a test names. */
export function holding(name, { id = `${name}-1`, cash = {}, positions = [], account = {}, ...verbs } = {}) {
  const rows = Array.isArray(cash) ? cash : Object.entries(cash).map(([currency, cash]) => ({ currency, cash }));
  const usual = { accountId: id, symbol: "X", assetClass: "stock", quantity: "1", currency: "USD", raw: {} };
  return {
    name,
    accounts: async () => [{ id, raw: {}, ...account }],
    balances: async () => rows.map((row) => ({ accountId: id, raw: {}, ...row })),
    positions: () => listOf(positions.map((position) => ({ ...usual, ...position }))),
    ...verbs,
  };
}

export const valuesOf = ({ totals }) => Object.fromEntries(totals.map(({ currency, value }) => [currency, value]));
