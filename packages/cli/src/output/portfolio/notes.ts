import type { Missing, Portfolio, PortfolioRate } from "brokerline/portfolio";

const sentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);

function subjectOf({ what, profile, accountId }: Missing): string {
  if (what === "profile") return `${profile} is missing`;
  return what === "account"
    ? `Account ${accountId} of ${profile} is missing`
    : `The orders of account ${accountId} of ${profile} are missing`;
}

/** What the result lacks, a sentence or two each. */
export function gapsOf({ missing, unvalued, missingRates }: Portfolio): string[] {
  const flags = missingRates.map((currency) => `--rate ${currency}=<rate>`).join(" ");
  return [
    ...missing.map((row) => `${subjectOf(row)}. ${sentence(row.message)} ${row.nextStep}`),
    ...unvalued.map(
      ({ symbol = "Part", accountId, profile, reason }) =>
        `${symbol} in account ${accountId} of ${profile} is not in the totals. ${reason}`,
    ),
    ...(flags && [`There is no grand total without a rate for ${missingRates.join(", ")}. Add \`${flags}\`.`]),
  ];
}

/** What a reader of the totals should know, though nothing is lacking. */
export function remarksOf({ accounts, grandTotal, missingRates, totals }: Portfolio): string[] {
  const paper = accounts.filter(({ environment }) => environment === "demo").map(({ id }) => id);
  const isMixed = paper.length > 0 && paper.length < accounts.length;
  const couldConvert = !grandTotal && missingRates.length === 0 && totals.length > 1;
  return [
    ...(isMixed ? [`The totals include paper accounts: ${paper.join(", ")}.`] : []),
    ...accounts
      .filter(({ alsoIn }) => alsoIn.length > 0)
      .map(
        ({ id, profile, alsoIn }) => `${[profile, ...alsoIn].join(" and ")} reach account ${id}. It is counted once.`,
      ),
    ...(couldConvert ? ["For a grand total, add `--currency`, and `--rate` for each rate that no broker gives."] : []),
  ];
}

export const rateText = ({ from, to, rate }: PortfolioRate): string => `1 ${from} = ${rate} ${to}`;

export const rateSource = ({ profile }: PortfolioRate): string => (profile ? `from ${profile}` : "your rate");
