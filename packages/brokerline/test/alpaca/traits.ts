export const traits = {
  reads: ["activities", "orderBook"],
  quantityField: /(?<="qty":")[\d.]+/,
  listsOlderFills: true,
};
