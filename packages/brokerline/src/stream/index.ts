export type { Channel, ChannelListener, Endpoint } from "./channel/channel.js";
export { openChannel } from "./channel/open.js";
export { type StreamHost, StreamHub } from "./hub.js";
export type {
  RecordId,
  SocketConnection,
  SocketHandler,
  StreamProtocol,
  Topic,
  TopicBatch,
  UpstreamTopic,
} from "./protocol.js";
export { Replies } from "./replies.js";
export type { SubscriptionSpec } from "./subscriber.js";
export {
  defineSubscription,
  type EventStream,
  openStream,
  type StreamOptions,
  type Subscription,
} from "./subscription.js";
