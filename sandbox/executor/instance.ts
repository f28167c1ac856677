type Reply = { result: unknown } | { error: string };

/** See `host/src/lib.rs`. */
interface Exports {
  memory: WebAssembly.Memory;
  start: (length: number) => void;
  call: (length: number) => void;
}

/** A panic or an overflow of the stack, after which an instance's memory cannot be trusted. */
export class Crash extends Error {}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** One running copy of the executor's module, which takes JSON and gives JSON. */
export class Instance {
  readonly #exports: Exports;
  #message = new Uint8Array();
  #reply: string | undefined;

  constructor(module: WebAssembly.Module) {
    const sandbox = {
      read_message: (at: number): void => this.#view(at, this.#message.length).set(this.#message),
      write_reply: (at: number, length: number): void => {
        this.#reply = decoder.decode(this.#view(at, length));
      },
    };
    this.#exports = new WebAssembly.Instance(module, { sandbox }).exports as unknown as Exports;
  }

  send(entryPoint: 'start' | 'call', message: object): unknown {
    this.#message = encoder.encode(JSON.stringify(message));
    this.#reply = undefined;
    try {
      this.#exports[entryPoint](this.#message.length);
    } catch (cause) {
      const reply = this.#takeReply();
      const reason = reply && 'error' in reply ? reply.error : String(cause);
      throw new Crash(`The executor crashed: ${reason}`, { cause });
    }
    const reply = this.#takeReply() ?? { error: 'The executor gave no reply.' };
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  }

  #takeReply(): Reply | undefined {
    return this.#reply ? (JSON.parse(this.#reply) as Reply) : undefined;
  }

  /** Never kept: memory that grows leaves its old views empty. Addresses arrive signed. */
  #view(at: number, length: number): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer, at >>> 0, length);
  }
}
