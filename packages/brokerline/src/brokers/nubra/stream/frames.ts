import type { messages } from "@brokerline/nubra-api";
import type { Context } from "../../../core/context.js";
import { protobufSchema } from "../../../stream/protobuf.js";

const SCHEMA = `
syntax = "proto3";
message Envelope { string name = 1; bytes body = 2; }

message BatchWebSocketIndexMessage { int64 timestamp = 1; repeated Price indexes = 2; repeated Price instruments = 3; }
message Price {
  string indexname = 1; int64 timestamp = 2; int64 index_value = 3; int64 high_index_value = 4;
  int64 low_index_value = 5; int64 volume = 6; float changepercent = 7; int64 tick_volume = 8; int64 prev_close = 9;
  string exchange = 10; int64 volume_oi = 11;
}

message BatchWebSocketIndexBucketMessage {
  int64 timestamp = 1; repeated Candle indexes = 2; repeated Candle instruments = 3;
}
message Candle {
  string indexname = 1; string exchange = 2; int32 interval = 3; int64 timestamp = 4; int64 open = 5; int64 high = 6;
  int64 low = 7; int64 close = 8; int64 bucket_volume = 9; int64 tick_volume = 10; int64 cumulative_volume = 11;
  int64 bucket_timestamp = 12;
}

message BatchWebSocketOrderbookMessage { int64 timestamp = 1; repeated Book instruments = 2; }
message Book {
  uint32 inst_id = 1; int64 timestamp = 2; repeated Level bids = 3; repeated Level asks = 4; int64 ltp = 5;
  int64 ltq = 6; int64 volume = 7; int64 ref_id = 8;
}
message Level { int64 price = 1; int64 quantity = 2; int64 orders = 3; }

message BatchWebSocketGreeksMessage { int64 timestamp = 1; repeated Contract instruments = 2; }
message WebSocketMsgOptionChainUpdate {
  string asset = 1; string expiry = 2; repeated Contract ce = 3; repeated Contract pe = 4; int64 atm = 5;
  int64 currentprice = 6; string exchange = 7;
}
message Contract {
  int64 inst_id = 1; int64 ts = 2; int64 sp = 3; int32 ls = 4; int64 ltp = 5; float ltpchg = 6; float iv = 7;
  float delta = 8; float gamma = 9; float theta = 10; float vega = 11; int64 oi = 12; int64 volume = 13;
  int64 ref_id = 14; int64 prev_oi = 15; int64 price_pcp = 16;
}

message NubraToClientIntentUpdate {
  Intent intent_order_response = 1; int32 intent_order_response_type = 2; int32 intent_order_requst_type = 3;
}
message Intent {
  int64 intent_order_id = 1; int32 order_status = 2; Entry entry_config = 3; repeated Exit exit_triggers = 4;
  repeated Leg legs = 5; int64 filled_at = 6; int32 delivery_type = 7; int32 price_type = 8; int32 validity_type = 9;
  repeated string strat_tags = 10; bool is_admin = 11; string echo_fields = 12; int64 order_qty = 13;
  int64 filled_qty = 14; int64 expiry_time = 15; int64 ltp = 16; int64 order_price = 17; int64 filled_price = 18;
  Fill trade_fill = 19; int32 execution_mode = 20; Times nubra_timestamps = 21; string position_id = 22;
  int64 entry_price = 23; Iceberg iceberg_info = 24; Listing refdata = 25; int64 ref_id = 26; bool is_multi = 28;
  int32 order_side = 29; int32 intent_order_type = 30; string rejection_msg = 31;
}
message Entry { repeated Condition conditions = 4; int64 entry_time = 6; }
message Condition { ConditionKind kind = 1; int64 threshold = 2; int32 status = 3; }
message ConditionKind { int32 ltp_condition_kind = 1; }
message Exit {
  int32 kind = 1; int32 condition_kind = 2; int64 trigger_price = 3; int64 limit_price = 4; int64 trail_jump = 5;
  int32 status = 6; int64 exit_time = 9;
}
message Leg {
  int64 ref_id = 1; int32 unit_qty = 2; int32 filled_qty = 3; int64 filled_price = 4; Listing refdata = 5;
  int32 order_qty = 6;
}
message Fill { int64 trade_qty = 1; int64 trade_price = 2; int64 ref_id = 3; }
message Iceberg { int32 number_of_legs = 1; int32 max_qty_per_leg = 2; }
message Times {
  int64 intent_created_at = 1; int64 sent_to_colo_at = 2; int64 filled_at = 3; int64 cancelled_at = 4;
  int64 last_modified_at = 5; int64 last_updated_at = 6;
}
message Listing {
  int64 ref_id = 1; int64 token = 4; string stock_name = 5; int64 lot_size = 8; string asset = 9; string exchange = 10;
  string derivative_type = 11; string display_name = 12;
}`;

const TYPES = [
  "BatchWebSocketIndexMessage",
  "BatchWebSocketIndexBucketMessage",
  "BatchWebSocketOrderbookMessage",
  "BatchWebSocketGreeksMessage",
  "WebSocketMsgOptionChainUpdate",
  "NubraToClientIntentUpdate",
] as const;
type MessageType = (typeof TYPES)[number];

export type Message = { [Type in MessageType]: { type: Type; data: messages[Type] } }[MessageType];
export type Frame = Message | { type: "notice"; data: string };

const loadDecoder = protobufSchema<Pick<messages, MessageType> & { Envelope: { name?: string; body?: Uint8Array } }>(
  SCHEMA,
);
const NOTHING = new Uint8Array();

/** Text is a notice. Bytes are two envelopes, and the inner one names its message; unknown ones are ignored. */
export async function frameDecoder(context: Context): Promise<(data: Buffer, binary: boolean) => Frame | undefined> {
  const decode = await loadDecoder(context);
  return (bytes, binary) => {
    if (!binary) return { type: "notice", data: bytes.toString().trim() };
    const { name = "", body = NOTHING } = decode("Envelope", decode("Envelope", bytes).body ?? NOTHING);
    const type = TYPES.find((known) => name.endsWith(known));
    return type && ({ type, data: decode(type, body) } as Message);
  };
}
