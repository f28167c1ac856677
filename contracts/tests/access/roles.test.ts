import { afterAll, describe, expect, test } from 'vitest';
import { Role } from '#client/access/roles.ts';
import { randomSecret } from '#client/deploy/secrets.ts';
import { keypairSigner } from '#client/transactions/signer.ts';
import { startWorld } from '#testing/world.ts';

const world = await startWorld();
afterAll(() => world.stop());
const { access } = world.chain;
const { admin, operator, user1, user2 } = world.accounts;

const newAddress = () => keypairSigner(randomSecret()).address;
const grant = (user: string, role: number) => ({ admin: admin.address, user, role });
const assign = (user: string, role: number) =>
  world.send(admin, access.assign_role(grant(user, role)));
const revoke = (user: string, role: number) =>
  world.send(admin, access.revoke_role(grant(user, role)));
const since = (user: string, role: number) => world.read(access.get_role_since({ user, role }));
const members = (role: number, cursor = 0, limit = 50) =>
  world.read(access.get_role_members({ role, cursor, limit }));
const refusal = (variant: string) => ({ contract: 'access', variant });

describe('roles', () => {
  test('a role is held from its assignment to its revocation, apart from any other', async () => {
    const user = newAddress();
    const { time, events } = await assign(user, Role.Allocator);
    expect(events).toMatchObject([
      { name: 'RoleAssignedEvent', data: { user, role: Role.Allocator } },
    ]);
    expect(await since(user, Role.Allocator)).toBe(BigInt(time));
    expect(await world.read(access.get_roles({ user }))).toEqual([Role.Allocator]);

    expect((await revoke(user, Role.Allocator)).events).toMatchObject([
      { name: 'RoleRevokedEvent' },
    ]);
    expect(await world.read(access.has_role({ user, role: Role.Allocator }))).toBe(false);
    await expect(revoke(user, Role.Allocator)).rejects.toMatchObject(refusal('RoleNotHeld'));
  });

  test('listing again keeps the time, and relisting after a delisting does not', async () => {
    const vault = world.config.vaults.XLM;
    const listedAt = await since(vault, Role.Vault);
    await world.skip(100);
    await assign(vault, Role.Vault);
    expect(await since(vault, Role.Vault)).toBe(listedAt);
    expect((await members(Role.Vault)).items).toEqual([vault]);

    await revoke(vault, Role.Vault);
    await assign(vault, Role.Vault);
    expect(await since(vault, Role.Vault)).toBeGreaterThanOrEqual(listedAt! + 100n);
  });

  test('revoking the first, a middle or the last member leaves the others as they were', async () => {
    const held = new Map([[operator.address, await since(operator.address, Role.Operator)]]);
    for (const user of Array.from({ length: 4 }, newAddress)) {
      await world.skip(10);
      held.set(user, BigInt((await assign(user, Role.Operator)).time));
    }
    for (const position of [0, 1, -1, 0, 0]) {
      const user = (await members(Role.Operator)).items.at(position)!;
      await revoke(user, Role.Operator);
      held.delete(user);
      expect((await members(Role.Operator)).items.toSorted()).toEqual([...held.keys()].toSorted());
      for (const [other, time] of held) expect(await since(other, Role.Operator)).toBe(time);
    }
    expect(await members(Role.Operator)).toEqual({ items: [], next_cursor: 0, total_count: 0 });
  });

  test('pages keep to the common rule', async () => {
    const { XLM, USDC, BTC } = world.tokens;
    const page = (items: string[], next_cursor: number) => ({ items, next_cursor, total_count: 3 });
    expect(await members(Role.Token, 0, 9999)).toEqual(page([XLM, USDC, BTC], 3));
    expect(await members(Role.Token, 1, 1)).toEqual(page([USDC], 2));
    expect(await members(Role.Token, 1, 0)).toEqual(page([], 1));
    expect(await members(Role.Token, 70)).toEqual(page([], 70));
    expect((await members(Role.Admin)).items).toEqual([admin.address]);
  });

  test('the admin role and unknown roles cannot be assigned or revoked', async () => {
    await expect(assign(user1.address, Role.Admin)).rejects.toMatchObject(
      refusal('AdminByHandoverOnly'),
    );
    await expect(revoke(admin.address, Role.Admin)).rejects.toMatchObject(
      refusal('AdminByHandoverOnly'),
    );
    await expect(assign(user1.address, 6)).rejects.toMatchObject(refusal('UnknownRole'));
  });
});

describe('every function of the admin', () => {
  const contract = world.chain.keys.address;
  const calls = {
    assign_role: (admin: string) =>
      access.assign_role({ admin, user: user1.address, role: Role.Operator }),
    revoke_role: (admin: string) =>
      access.revoke_role({ admin, user: world.tokens.XLM, role: Role.Token }),
    propose_admin: (admin: string) => access.propose_admin({ admin, new_admin: user1.address }),
    cancel_handover: (admin: string) => access.cancel_handover({ admin }),
    propose_upgrade: (admin: string) =>
      access.propose_upgrade({ admin, contract, wasm_hash: new Uint8Array(32) }),
    cancel_upgrade: (admin: string) => access.cancel_upgrade({ admin, contract }),
  };

  // In this order each call would succeed, so only the missing role or signature can stop it.
  test.each(Object.entries(calls))('%s needs the role and the signature', async (_, call) => {
    await expect(world.send(user1, call(user1.address))).rejects.toMatchObject(
      refusal('Unauthorized'),
    );
    expect(await world.lacksSignature(user1, call(admin.address))).toBe(true);
    await world.send(admin, call(admin.address));
  });
});

describe('handover', () => {
  const offer = (new_admin: string) =>
    world.send(admin, access.propose_admin({ admin: admin.address, new_admin }));
  const accept = (signer: typeof admin) =>
    world.send(signer, access.accept_admin({ new_admin: signer.address }));

  test('an offer that was replaced or withdrawn cannot be accepted', async () => {
    await offer(user1.address);
    await offer(user2.address);
    await expect(accept(user1)).rejects.toMatchObject(refusal('NoHandover'));
    await world.send(admin, access.cancel_handover({ admin: admin.address }));
    await expect(accept(user2)).rejects.toMatchObject(refusal('NoHandover'));
  });

  test('the role moves only when the successor signs, and then in every contract', async () => {
    await offer(user2.address);
    expect(await world.read(access.get_admin())).toBe(admin.address);
    expect(
      await world.lacksSignature(admin, access.accept_admin({ new_admin: user2.address })),
    ).toBe(true);

    await accept(user2);
    expect(await world.read(access.get_governance())).toMatchObject({
      admin: user2.address,
      pending_admin: undefined,
    });
    const { keys } = world.chain;
    await expect(world.send(admin, keys.pause({ admin: admin.address }))).rejects.toMatchObject({
      variant: 'Unauthorized',
    });
    await world.send(user2, keys.pause({ admin: user2.address }));
    await expect(accept(user2)).rejects.toMatchObject(refusal('NoHandover'));
  });
});
