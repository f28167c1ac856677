/** Up to the next space, less the punctuation of the sentence around it. */
const ADDRESS = /\b((?:https|ipfs):\/\/[^\s<>"“”]*[^\s<>"“”'’.,;:!?)\]。，])/i;

/** Plain text at the even places, and at each odd one what `ExternalLink` may make a link of. */
export function splitLinks(text: string): string[] {
  return text.split(ADDRESS);
}
