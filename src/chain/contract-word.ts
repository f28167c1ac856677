const WORDS = new Map(Object.entries({ markets: 'pools', donations: 'tips' }));

/** A contract's name in the site's words. Staff see the name that its Wasm and config.json use. */
export const contractWord = (name: string): string => WORDS.get(name) ?? name;
