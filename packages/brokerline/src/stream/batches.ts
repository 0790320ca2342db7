import type { Topic, TopicBatch, UpstreamTopic } from "./protocol.js";

function groupBy<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(nameOf(item));
    if (group) group.push(item);
    else groups.set(nameOf(item), [item]);
  }
  return groups;
}

/** Splits topics into calls of the wire: by group, and at most `size` in each. */
export function batchesOf<Params>(topics: readonly UpstreamTopic<Params>[], size = Infinity): TopicBatch<Params>[] {
  const batches: TopicBatch<Params>[] = [];
  for (const group of groupBy(topics, (topic) => topic.group ?? "").values()) {
    for (let first = group.shift(); first; first = group.shift()) batches.push([first, ...group.splice(0, size - 1)]);
  }
  return batches;
}

/** For any of `topics`, the fields wanted by all that share its key, or its group. */
export function fieldUnions<Params>(
  topics: readonly Topic<Params>[],
  per: "topic" | "group" = "topic",
): (topic: Topic<Params>) => readonly string[] {
  const scopeOf = (topic: Topic<Params>): string => (per === "group" ? (topic.group ?? "") : topic.key);
  const unions = new Map<string, readonly string[]>();
  for (const [scope, members] of groupBy(topics, scopeOf)) {
    unions.set(scope, [...new Set(members.flatMap((topic) => topic.fields ?? []))]);
  }
  return (topic) => unions.get(scopeOf(topic)) ?? [];
}
