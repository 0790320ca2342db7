import type { Fyers } from "../context.js";
import { bodyOf, demand, type Fields, fieldsOf, ok } from "../wire.js";

/** The depository's pages are not simulated: an authorisation counts as given once it is started. */
export function addEdisRoutes({ kit, v2 }: Fyers): void {
  const authorised: Fields[] = [];

  v2.write("GET /tpin", () => {
    kit.inbox.send(6, (code) => `Your TPIN is ${code}`);
    return ok({ data: "" });
  });

  v2.read("GET /details", () => ok({ data: authorised.length > 0 ? authorised : "" }));

  v2.write("POST /index", (request) => {
    const { recordLst } = bodyOf(request);
    demand(Array.isArray(recordLst) && recordLst.length > 0, "No holdings are given");
    const transactionId = String(730_001 + authorised.length);
    for (const { isin_code, qty } of recordLst.map(fieldsOf)) authorised.push({ isin: isin_code, qty, transactionId });
    return ok({ data: `<form method="post"><input type="hidden" name="id" value="${transactionId}"></form>` });
  });

  v2.read("POST /inquiry", (request) => {
    const id = Buffer.from(String(bodyOf(request).transactionId), "base64").toString();
    const count = authorised.filter(({ transactionId }) => transactionId === id).length;
    demand(count > 0, "There is no such transaction");
    return ok({ data: { FAILED_CNT: 0, SUCEESS_CNT: count } });
  });
}
