// A program that knows only an earlier release's interface, through the stock SDK.
import { contract, scValToNative } from '@stellar/stellar-sdk';
import type { ScVal } from '@stellar/stellar-sdk/xdr';
import { ownContracts } from '#client/access/contracts.ts';
import type { Call } from '#client/calls/contract.ts';
import type { Signer } from '#client/transactions/signer.ts';
import { readSpec } from '#scripts/bindings/read-spec.ts';
import type { World } from '#testing/world.ts';
import type { Release } from '../release.ts';

export class OldCaller {
  readonly world: World;
  /** What each transaction returned and emitted. Events that the release did not have are left out. */
  readonly log: unknown[] = [];
  /** By address. */
  readonly specs: Map<string, contract.Spec>;

  constructor(release: Release, world: World) {
    this.world = world;
    this.specs = new Map(
      ownContracts(world.config).map(({ address, build }) => [
        address,
        new contract.Spec(readSpec(release.wasm(build.name))),
      ]),
    );
  }

  /** Throws unless `value` is exactly what the release declares, with no field more or less. */
  decode(address: string, method: string, value: ScVal): unknown {
    const spec = this.specs.get(address);
    const [output] = spec?.getFunc(method).outputs ?? [];
    if (spec && output) {
      const type = output.type === 'scSpecTypeResult' ? output.result.okType : output;
      // The SDK does not read `()` or `None` back to what they were.
      const isUnit = value.type === 'scvVoid' && /Tuple|Option/.test(type.type);
      if (!isUnit && !spec.nativeToScVal(spec.scValToNative(value, type), type).equals(value)) {
        throw new Error(`${method} no longer returns what its release declared.`);
      }
    }
    return scValToNative(value);
  }

  async send<Result>(signer: Signer, call: Call<Result>): Promise<Result> {
    const { address = '', method = '' } = call.target ?? {};
    const { result, events } = await this.world.send(signer, {
      ...call,
      decode: (value) => [call.decode(value), this.decode(address, method, value)] as const,
    });
    const isReleased = ({ address: from, name }: (typeof events)[number]): boolean =>
      name !== undefined && this.specs.get(from)?.findEvent(name) !== undefined;
    this.log.push({ method, returned: result[1], events: events.filter(isReleased) });
    return result[0];
  }
}
