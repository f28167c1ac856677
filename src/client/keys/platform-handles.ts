// The contract gives any free handle to anyone, so none belongs to those who run the site. These
// are the ones that a reader might think do.

/** Gives letters that look alike one spelling: "adm1n", "admln" and "adrnin" all become "admin". */
function fold(text: string): string {
  return text
    .replace(/\d/g, (digit) => 'oizeasbtbg'.charAt(Number(digit)))
    .replaceAll('l', 'i')
    .replaceAll('rn', 'm');
}

/** A pattern for any of `words`, whose letters may each be doubled, or not. */
const anyOf = (words: string): string =>
  `(${fold(words)
    .replace(/(\w)\1*/g, '$1+')
    .replaceAll(' ', '|')})`;

/** Suspect at either end of a word, which spares "badminton". */
const ROLE = anyOf('admin administrator moderator helpdesk');
/** Suspect only with nothing else, which spares "rowing_team" and "ada_official". */
const OFFICE = anyOf(
  'official team staff mod help security system root operator treasury verified service platform protocol airdrop stellar freighter',
);
const FILLER = anyOf('the real customer desk bot hq app wallet');

const ANYWHERE = new RegExp(`convi[ck]tion|^(${FILLER}|${OFFICE})*${OFFICE}s?(${FILLER})*$`);
const IN_A_WORD = new RegExp(`^${ROLE}|${ROLE}s?$|sup+ort(?!er|ing|ive)`);

export function suggestsPlatform(handle: string): boolean {
  // A digit at the end may be a letter ("admin5") or a count ("support24").
  return [handle, handle.replace(/\d+(?=_|$)/g, '')].some((spelling) => {
    const whole = fold(spelling.replaceAll('_', ''));
    const words = [whole, ...spelling.split('_').map(fold)];
    return ANYWHERE.test(whole) || words.some((word) => IN_A_WORD.test(word));
  });
}

/** Undefined for a handle that suggests nothing. */
export function handleCaution(handle: string): string | undefined {
  return suggestsPlatform(handle)
    ? `Anyone could have taken the handle @${handle}. It is no sign that they speak for Conviction or Stellar.`
    : undefined;
}

/** "@ada", and "@admin (unverified)". */
export function handleInWords(handle: string): string {
  return suggestsPlatform(handle) ? `@${handle} (unverified)` : `@${handle}`;
}
