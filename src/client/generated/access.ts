// Generated from contracts/wasm/access.wasm by `npm run build:contracts`. Do not edit.
import * as codec from '#client/calls/codec.ts';
import * as spec from '#client/calls/spec.ts';

/** What an operator can hide. */
export type Subject = { tag: 'Pool'; values: [bigint] } | { tag: 'Creator'; values: [string] };
const subjectCodec = codec.variants<Subject>({ Pool: [codec.u64], Creator: [codec.address] });

export interface SubjectPage {
  items: Subject[];
  next_cursor: number;
  total_count: number;
}
const subjectPageCodec = codec.struct<SubjectPage>({
  items: codec.vec(subjectCodec),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export interface UpgradeProposal {
  contract: string;
  ready_at: bigint;
  wasm_hash: Uint8Array;
}
const upgradeProposalCodec = codec.struct<UpgradeProposal>({
  contract: codec.address,
  ready_at: codec.u64,
  wasm_hash: codec.bytes,
});

export interface Governance {
  admin: string;
  pending_admin: string | undefined;
  pending_upgrades: UpgradeProposal[];
  upgrade_delay: bigint;
}
const governanceCodec = codec.struct<Governance>({
  admin: codec.address,
  pending_admin: codec.option(codec.address),
  pending_upgrades: codec.vec(upgradeProposalCodec),
  upgrade_delay: codec.u64,
});

export interface MemberPage {
  items: string[];
  next_cursor: number;
  total_count: number;
}
const memberPageCodec = codec.struct<MemberPage>({
  items: codec.vec(codec.address),
  next_cursor: codec.u32,
  total_count: codec.u32,
});

export interface PendingUpgrade {
  ready_at: bigint;
  wasm_hash: Uint8Array;
}
const pendingUpgradeCodec = codec.struct<PendingUpgrade>({
  ready_at: codec.u64,
  wasm_hash: codec.bytes,
});

export const accessSpec = {
  name: 'access',
  wasmHash: 'eec04b34ad171c8a88320b8f40b1241e53b3fd5e8d0e5572900736e9efd48429',
  functions: {
    seal: spec.fn({ admin: codec.address, contract: codec.address }, codec.unit),
    assign_role: spec.fn(
      { admin: codec.address, user: codec.address, role: codec.u32 },
      codec.unit,
    ),
    revoke_role: spec.fn(
      { admin: codec.address, user: codec.address, role: codec.u32 },
      codec.unit,
    ),
    __constructor: spec.fn({ admin: codec.address, upgrade_delay: codec.u64 }, codec.unit),
    propose_admin: spec.fn({ admin: codec.address, new_admin: codec.address }, codec.unit),
    cancel_upgrade: spec.fn({ admin: codec.address, contract: codec.address }, codec.unit),
    cancel_handover: spec.fn({ admin: codec.address }, codec.unit),
    propose_upgrade: spec.fn(
      { admin: codec.address, contract: codec.address, wasm_hash: codec.bytes },
      codec.unit,
    ),
    version: spec.fn({}, codec.u32),
    has_role: spec.fn({ user: codec.address, role: codec.u32 }, codec.bool),
    get_admin: spec.fn({}, codec.address),
    get_roles: spec.fn({ user: codec.address }, codec.vec(codec.u32)),
    get_seals: spec.fn({}, codec.vec(codec.address)),
    is_hidden: spec.fn({ subject: subjectCodec }, codec.bool),
    is_sealed: spec.fn({ contract: codec.address }, codec.bool),
    get_hidden: spec.fn({ cursor: codec.u32, limit: codec.u32 }, subjectPageCodec),
    get_governance: spec.fn({}, governanceCodec),
    get_role_since: spec.fn({ user: codec.address, role: codec.u32 }, codec.option(codec.u64)),
    get_role_members: spec.fn(
      { role: codec.u32, cursor: codec.u32, limit: codec.u32 },
      memberPageCodec,
    ),
    get_deploy_ledger: spec.fn({}, codec.u32),
    get_pending_upgrade: spec.fn({ contract: codec.address }, codec.option(pendingUpgradeCodec)),
    upgrade: spec.fn({}, codec.unit),
    set_hidden: spec.fn(
      { operator: codec.address, subject: subjectCodec, hidden: codec.bool },
      codec.unit,
    ),
    accept_admin: spec.fn({ new_admin: codec.address }, codec.unit),
    take_upgrade: spec.fn({ contract: codec.address }, codec.bytes),
  },
  errors: {
    129: ['UnreadableRecord', 'A stored record cannot be read by this version of the contract.'],
    200: ['Unauthorized', 'Only the admin can do this.'],
    201: ['UnknownRole', 'There is no such role.'],
    202: [
      'AdminByHandoverOnly',
      'The admin role moves only by a handover that the new admin accepts.',
    ],
    203: ['RoleNotHeld', 'This address does not hold that role.'],
    204: ['NoHandover', 'No admin handover is waiting for this address.'],
    205: ['NoPendingUpgrade', 'No upgrade is proposed for this contract.'],
    206: ['UpgradeTooEarly', 'The notice period of this upgrade has not ended yet.'],
    207: ['TooManyUpgrades', 'At most 16 upgrades can be pending at once.'],
    208: [
      'InvalidUpgradeDelay',
      'The upgrade delay must be at most a year, and on mainnet at least 48 hours.',
    ],
    209: ['Sealed', 'This contract is sealed, so it can never be upgraded.'],
    210: ['TooManySeals', 'At most 64 contracts can be sealed.'],
    211: ['NotAnOperator', 'Only an operator can hide or show a pool or a creator.'],
  },
  events: {
    InitEvent: spec.event(['init_event'], {}, { admin: codec.address, upgrade_delay: codec.u64 }),
    SealedEvent: spec.event(['sealed_event'], { contract: codec.address }, {}),
    HiddenSetEvent: spec.event(
      ['hidden_set_event'],
      {},
      { operator: codec.address, subject: subjectCodec, hidden: codec.bool },
    ),
    RoleRevokedEvent: spec.event(
      ['role_revoked_event'],
      { user: codec.address },
      { role: codec.u32 },
    ),
    AdminChangedEvent: spec.event(
      ['admin_changed_event'],
      {},
      { old_admin: codec.address, new_admin: codec.address },
    ),
    RoleAssignedEvent: spec.event(
      ['role_assigned_event'],
      { user: codec.address },
      { role: codec.u32 },
    ),
    UpgradeTakenEvent: spec.event(
      ['upgrade_taken_event'],
      { contract: codec.address },
      { wasm_hash: codec.bytes },
    ),
    AdminProposedEvent: spec.event(['admin_proposed_event'], {}, { new_admin: codec.address }),
    UpgradeProposedEvent: spec.event(
      ['upgrade_proposed_event'],
      { contract: codec.address },
      { wasm_hash: codec.bytes, ready_at: codec.u64 },
    ),
    UpgradeCancelledEvent: spec.event(['upgrade_cancelled_event'], { contract: codec.address }, {}),
    HandoverCancelledEvent: spec.event(
      ['handover_cancelled_event'],
      {},
      { new_admin: codec.address },
    ),
    UpgradedEvent: spec.event(['upgraded_event'], {}, { wasm_hash: codec.bytes }),
  },
} satisfies spec.ContractSpec;

export type AccessEvent = spec.EventOf<typeof accessSpec>;
