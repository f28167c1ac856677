// An event's topics and value as they are stored. Most of their XDR is field names and padding, so
// each phrase of a dictionary becomes one byte. Deflate packs a single event about as small, but setting
// it up for each takes several times as long. Bytes are held as text, as `atob` gives them.
import type { RawEvent } from '#client/rpc/replies.ts';

type Body = Pick<RawEvent, 'topic' | 'value'>;

/** A byte below this is the number of a phrase. This one ends a topic or the value. */
const END = 191;
/** `END + n` comes before n bytes that are kept as they are. */
const MAX_KEPT = 255 - END;

const zeros = (count: number): string => '\0'.repeat(count);
const word = (value: number): string => zeros(3) + String.fromCharCode(value);

/** How a value of each type begins. */
const starts: Record<string, string> = {
  address: word(18) + zeros(8),
  contract: word(18) + word(1),
  i128: word(10) + zeros(12),
  large: word(10) + zeros(11),
  map: word(17) + word(1) + zeros(3),
  string: word(14) + zeros(3),
  symbol: word(15) + zeros(3),
  u32: word(3) + zeros(3),
  u64: word(5) + zeros(4),
  vec: word(16) + word(1) + zeros(3),
};

const NAMES = `donated_event:address price_posted_event id:u32 period_start:u64 time:u64 value:i128
  pool_resolved_event operator:address settle create asset_address:contract payout:i128 fee:i128
  expires_at:u64 rules:map commitment_type:string duration_days:u32 early_exit_penalty:u32
  max_loss_percent:u32 min_fee_threshold:i128 yield_fee_bps:u32 pool_created_event category:string
  creator:address description:string dispute_window:u64 end_time:u64 fee_bps:u32 holders_only
  metadata_url:string min_stake:i128 outcomes:vec resolver:vec Operator tags:vec
  winnings_claimed_event bond:i128 dust:i128 won prediction_placed_event amount:i128 outcome:u32
  stakes:vec keys_traded_event balance:u32 creator_fee:i128 handle:string holder_count:u32
  next_price:i128 price:i128 protocol_fee:i128 quantity:u32 side:vec Sell Buy supply:u32
  token:contract total_amount:i128 creator_registered_event:address curve:vec`;

/** The name alone, and with the start of its usual value, which for an amount may be a large one. */
function phrasesOf(entry: string): string[] {
  const [name = '', type = ''] = entry.split(':');
  const symbol = word(15) + word(name.length) + name.padEnd(Math.ceil(name.length / 4) * 4, '\0');
  const types = type === 'i128' ? [type, 'large'] : [type];
  return [symbol, ...types.map((each) => symbol + (starts[each] ?? ''))];
}

/** Part of the format: a change makes every stored event unreadable. Other names pack less well. */
export const dictionary = [
  ...new Set([
    ...[3, 4, 8].map(zeros),
    ...Object.values(starts),
    ...NAMES.split(/\s+/).flatMap(phrasesOf),
  ]),
];

const codes = new Map(dictionary.map((phrase, code) => [phrase, code]));
const escaped = (phrase: string): string =>
  phrase.replace(/\W/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
const longestFirst = dictionary.toSorted((a, b) => b.length - a.length);
const anyPhrase = new RegExp(`(${longestFirst.map(escaped).join('|')})`);

/** A server's garbage must not stop the index. What is not base64 holds no XDR to keep. */
function bytesOf(base64: string): string {
  try {
    return atob(base64);
  } catch {
    return '';
  }
}

function keep(bytes: string, packed: number[]): void {
  for (let at = 0; at < bytes.length; at++) {
    if (at % MAX_KEPT === 0) packed.push(END + Math.min(bytes.length - at, MAX_KEPT));
    packed.push(bytes.charCodeAt(at));
  }
}

export function pack({ topic, value }: Body): Uint8Array {
  const packed: number[] = [];
  for (const xdr of [...topic, value]) {
    // Every second piece is a phrase.
    bytesOf(xdr)
      .split(anyPhrase)
      .forEach((piece, index) => {
        const code = index % 2 === 1 ? codes.get(piece) : undefined;
        if (code === undefined) keep(piece, packed);
        else packed.push(code);
      });
    packed.push(END);
  }
  return new Uint8Array(packed);
}

export function unpack(packed: Uint8Array): Body {
  const parts: string[] = [];
  let bytes = '';
  for (let at = 0; at < packed.length;) {
    const code = packed[at++] ?? END;
    if (code < END) bytes += dictionary[code];
    else if (code > END) bytes += String.fromCharCode(...packed.subarray(at, (at += code - END)));
    else {
      parts.push(btoa(bytes));
      bytes = '';
    }
  }
  return { value: parts.pop() ?? '', topic: parts };
}
