// An event's topics and value as they are stored: each XDR after its length, deflated. Most of an
// event is field names and padding, which a dictionary lets even a single one leave out.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { RawEvent } from '#client/rpc/replies.ts';

type Body = Pick<RawEvent, 'topic' | 'value'>;

const word = (value: number): string => value.toString(16).padStart(8, '0');
const zeros = (bytes: number): string => '00'.repeat(bytes);

/** How a value of each type begins, in hex. */
const starts: Record<string, string> = {
  address: word(18) + zeros(8),
  contract: word(18) + word(1),
  i128: word(10) + zeros(12),
  string: word(14) + zeros(3),
  u32: word(3) + zeros(3),
  u64: word(5) + zeros(4),
  vec: word(16) + word(1) + zeros(3),
};

/** Part of the format: a change makes every stored event unreadable. Other names pack less well. */
const NAMES = `donated_event:address price_posted_event id:u32 period_start:u64 time:u64 value:i128
  pool_resolved_event operator:address settle create asset_address:contract payout:i128 fee:i128
  expires_at:u64 rules commitment_type:string duration_days:u32 early_exit_penalty:u32
  max_loss_percent:u32 min_fee_threshold:i128 yield_fee_bps:u32 pool_created_event category:string
  creator:address description:string dispute_window:u64 end_time:u64 fee_bps:u32 holders_only
  metadata_url:string min_stake:i128 outcomes:vec resolver:vec Operator tags:vec
  winnings_claimed_event bond:i128 dust:i128 won prediction_placed_event amount:i128 outcome:u32
  stakes:vec keys_traded_event balance:u32 creator_fee:i128 handle:string holder_count:u32
  next_price:i128 price:i128 protocol_fee:i128 quantity:u32 side:vec Sell Buy supply:u32
  token:contract total_amount:i128`;

function symbolThenValue(entry: string): string {
  const [name = '', type = ''] = entry.split(':');
  const padded = Buffer.from(name.padEnd(Math.ceil(name.length / 4) * 4, '\0')).toString('hex');
  return word(15) + word(name.length) + padded + (starts[type] ?? '');
}

export const dictionary = Buffer.from(NAMES.split(/\s+/).map(symbolThenValue).join(''), 'hex');

/** Small buffers, since setting them up costs more than the work. */
const options = { dictionary, windowBits: 12, memLevel: 3, chunkSize: 1024 };

export function pack({ topic, value }: Body): Uint8Array {
  const parts = [...topic, value].flatMap((xdr) => {
    const bytes = Buffer.from(xdr, 'base64');
    const length = Buffer.allocUnsafe(4);
    length.writeUInt32BE(bytes.length);
    return [length, bytes];
  });
  return deflateRawSync(Buffer.concat(parts), options);
}

export function unpack(packed: Uint8Array): Body {
  const bytes = inflateRawSync(packed, options);
  const parts: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = start + 4 + bytes.readUInt32BE(start);
    parts.push(bytes.toString('base64', start + 4, end));
    start = end;
  }
  return { value: parts.pop() ?? '', topic: parts };
}
