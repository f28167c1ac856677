// The one place where a failed call becomes a sentence. Error numbers collide between contracts,
// so the diagnostic events are read for who raised the error first. A server may send none; then
// the first line of its text is all there is.
import type { DiagnosticEvent } from '@stellar/stellar-sdk/xdr';
import type { Target } from '../calls/contract.ts';
import type { ContractSpec } from '../calls/spec.ts';
import { tokenSpec } from '../tokens/token-spec.ts';
import { sentenceByMethod } from './by-method.ts';
import { ContractError, HostError } from './errors.ts';
import { type Raised, raisedInEvents, raisedInText } from './raised.ts';

type SpecLookup = (address: string) => ContractSpec | undefined;

/** Our contracts' errors that only say "the token refused". The token's reason is the useful one. */
const TOKEN_REFUSALS = new Set(['TransferFailed', 'TokenError']);

/** Whether a token refused a payment. Its own error is known only when the server sent diagnostics. */
export function isTokenRefusal({ contract, variant = '' }: ContractError): boolean {
  return contract === 'token' || TOKEN_REFUSALS.has(variant);
}

const hostSentences: Partial<Record<string, string>> = {
  sceAuth: 'The call lacks an authorisation that the contract requires.',
  sceBudget: 'The call needs more computation than the network allows in one transaction.',
  sceStorage: 'The call needs a contract or a ledger entry that it could not find.',
};

const isCaught = (raised: Raised): boolean => raised.text.includes('try_call');

/** An error is reported again by each frame that it passes. This finds its first report. */
function splitAtOrigin(errors: Raised[]): { origin: Raised | undefined; earlier: Raised[] } {
  const last = errors.at(-1);
  const start =
    errors.findLastIndex(
      (each) => isCaught(each) || each.kind !== last?.kind || each.code !== last.code,
    ) + 1;
  return { origin: errors[start], earlier: errors.slice(0, start) };
}

function toContractError(
  errors: Raised[],
  specAt: SpecLookup,
  details: string,
  target?: Target,
): ContractError | undefined {
  const { origin, earlier } = splitAtOrigin(errors);
  if (origin?.kind !== 'sceContract' || !origin.address) return undefined;
  const { address, transfer } = origin;
  const code = Number(origin.code);
  const spec = specAt(address);
  const [variant, ownSentence] = spec?.errors[code] ?? [];
  const sentence =
    (address === target?.address && sentenceByMethod(target, variant)) || ownSentence;
  const cause = TOKEN_REFUSALS.has(variant ?? '')
    ? toContractError(earlier.slice(0, -1), () => tokenSpec, details)
    : undefined;
  return new ContractError(
    cause?.message ?? (sentence || `Another contract refused the call with its error ${code}.`),
    { contract: spec?.name ?? 'unknown', address, code, variant, transfer },
    { cause, details: `${variant ?? 'Error'} (#${code}) raised by ${address}\n${details}` },
  );
}

/** With a contract's number, which the host's own summary drops when a constructor refuses. */
function describeRaised({ kind, code, text }: Raised): string {
  return `${kind}${kind === 'sceContract' ? ` #${code}` : ''}: ${text}`;
}

export function explainFailure(
  known: ReadonlyMap<string, ContractSpec>,
  target: Target | undefined,
  diagnostics: DiagnosticEvent[],
  details: string,
): ContractError | HostError {
  const reported = raisedInEvents(diagnostics);
  const errors = reported.length > 0 ? reported : raisedInText(details, known, target);
  const specAt: SpecLookup = (address) =>
    address === target?.address ? target.spec : known.get(address);
  const refusal = toContractError(errors, specAt, details, target);
  if (refusal) return refusal;
  const kind = errors.at(-1)?.kind;
  return new HostError(
    (kind && hostSentences[kind]) ?? 'The call stopped with an unexpected error.',
    { details: [details, ...reported.map(describeRaised)].join('\n') },
  );
}
