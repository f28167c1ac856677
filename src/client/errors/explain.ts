// The one place where a failed call becomes a sentence. Error numbers collide between contracts,
// so the diagnostic events are read for who raised the error first.
import { StrKey } from '@stellar/stellar-sdk/base';
import type { DiagnosticEvent, ScError, ScVal } from '@stellar/stellar-sdk/xdr';
import type { Target } from '../calls/contract.ts';
import type { ContractSpec } from '../calls/spec.ts';
import { tokenSpec } from '../tokens/token-spec.ts';
import { sentenceByMethod } from './by-method.ts';
import { ContractError, HostError } from './errors.ts';

type SpecLookup = (address: string) => ContractSpec | undefined;

interface Raised {
  address: string | undefined;
  error: ScError;
  text: string;
}

/** Our contracts' errors that only say "the token refused". The token's reason is the useful one. */
const TOKEN_REFUSALS = new Set(['TransferFailed', 'TokenError']);

const hostSentences: Partial<Record<ScError['type'], string>> = {
  sceAuth: 'The call lacks an authorisation that the contract requires.',
  sceBudget: 'The call needs more computation than the network allows in one transaction.',
  sceStorage: 'The call needs a contract or a ledger entry that it could not find.',
};

function firstText(value: ScVal | undefined): string {
  if (value?.type === 'scvVec') return firstText(value.vec?.[0]);
  return value?.type === 'scvString' ? value.str.toString() : '';
}

function raisedErrors(diagnostics: DiagnosticEvent[]): Raised[] {
  return diagnostics.flatMap(({ event }) => {
    const [name, error] = event.body.v0.topics;
    if (name?.type !== 'scvSymbol' || name.value !== 'error' || error?.type !== 'scvError')
      return [];
    const address = event.contractId
      ? StrKey.encodeContract(event.contractId.toBytes())
      : undefined;
    return [{ address, error: error.error, text: firstText(event.body.v0.data) }];
  });
}

const isCaught = (raised: Raised): boolean => raised.text.includes('try_call');

/** An error is reported again by each frame that it passes. This finds its first report. */
function splitAtOrigin(errors: Raised[]): { origin: Raised | undefined; earlier: Raised[] } {
  const last = errors.at(-1);
  const start =
    errors.findLastIndex((each) => isCaught(each) || !last?.error.equals(each.error)) + 1;
  return { origin: errors[start], earlier: errors.slice(0, start) };
}

function toContractError(
  errors: Raised[],
  specAt: SpecLookup,
  details: string,
  target?: Target,
): ContractError | undefined {
  const { origin, earlier } = splitAtOrigin(errors);
  if (origin?.error.type !== 'sceContract' || !origin.address) return undefined;
  const { address } = origin;
  const code = origin.error.contractCode;
  const spec = specAt(address);
  const [variant, ownSentence] = spec?.errors[code] ?? [];
  const sentence =
    (address === target?.address && sentenceByMethod(target, variant)) || ownSentence;
  const cause = TOKEN_REFUSALS.has(variant ?? '')
    ? toContractError(earlier.slice(0, -1), () => tokenSpec, details)
    : undefined;
  return new ContractError(
    cause?.message ?? (sentence || `Another contract refused the call with its error ${code}.`),
    { contract: spec?.name ?? 'unknown', address, code, variant },
    { cause, details: `${variant ?? 'Error'} (#${code}) raised by ${address}\n${details}` },
  );
}

/** With a contract's number, which the host's own summary drops when a constructor refuses. */
function describeRaised({ error, text }: Raised): string {
  return `${error.type}${error.type === 'sceContract' ? ` #${error.contractCode}` : ''}: ${text}`;
}

export function explainFailure(
  known: ReadonlyMap<string, ContractSpec>,
  target: Target | undefined,
  diagnostics: DiagnosticEvent[],
  details: string,
): ContractError | HostError {
  const errors = raisedErrors(diagnostics);
  const specAt: SpecLookup = (address) =>
    address === target?.address ? target.spec : known.get(address);
  const refusal = toContractError(errors, specAt, details, target);
  if (refusal) return refusal;
  const kind = errors.at(-1)?.error.type;
  return new HostError(
    (kind && hostSentences[kind]) ?? 'The call stopped with an unexpected error.',
    { details: [details, ...errors.map(describeRaised)].join('\n') },
  );
}
