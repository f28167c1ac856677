import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAddressName } from '#chain/views/address-label.tsx';
import { commitmentStatuses } from '#client/indexer/replies.ts';
import { parseAddress } from '#client/input/address.ts';
import { useUrlFilters } from '#ui/controls/use-url-filters.ts';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { Grid } from '#ui/layout/layout.tsx';
import { Section } from '#ui/layout/page.tsx';
import { useAccount, useSession } from '#wallet/context.ts';
import { commitmentPath } from '../paths.ts';
import { CommitmentCard } from './commitment-card.tsx';
import { CommitmentList } from './commitment-list.tsx';
import { LookUpForm } from './look-up-form.tsx';

const EVERYONE = 'all';

const STATUS_OPTIONS = [
  { value: 'any', label: 'Any status' },
  { value: 'active', label: 'Active' },
  { value: 'settled', label: 'Settled' },
  { value: 'early_exit', label: 'Exited early' },
] as const;

function titleFor(owner: string | undefined, account: string | undefined, name: string): string {
  if (owner === undefined) return 'All commitments';
  return owner === account ? 'Your commitments' : `Commitments of ${name}`;
}

/** The connected account's commitments at first, and anyone's on request. */
export function CommitmentBrowser(): ReactNode {
  const navigate = useNavigate();
  const account = useAccount();
  const isRestoring = useSession().kind === 'restoring';
  const { filters, setFilters, page, setPage } = useUrlFilters({
    owner: '',
    status: ['any', ...commitmentStatuses],
  });
  const named = parseAddress(filters.owner);
  const unnamed = filters.owner === EVERYONE ? undefined : account;
  const owner = named.ok ? named.value : unnamed;
  const ownerName = useAddressName(owner);

  const ownerOptions = [
    ...(account ? [{ value: account, label: 'Yours' }] : []),
    ...(owner && owner !== account ? [{ value: owner, label: `By ${ownerName}` }] : []),
    { value: EVERYONE, label: 'Everyone’s' },
  ];
  return (
    <Section title={titleFor(owner, account, ownerName)}>
      <Grid min={20} gap={3} stretch>
        <LookUpForm
          owner={owner ?? account}
          onFind={(wanted) =>
            'id' in wanted
              ? void navigate(commitmentPath(wanted.id))
              : setFilters({ ...wanted, status: 'any' })
          }
        />
        <Grid min={8} gap={3} stretch>
          <SelectField
            label="Owner"
            hideLabel
            options={ownerOptions}
            value={owner ?? EVERYONE}
            onChange={(chosen) => setFilters({ owner: chosen === account ? '' : chosen })}
          />
          <SelectField
            label="Status"
            hideLabel
            options={STATUS_OPTIONS}
            value={filters.status}
            onChange={(status) => setFilters({ status })}
          />
        </Grid>
      </Grid>
      {isRestoring ? (
        <SkeletonBlock height={14} />
      ) : (
        <CommitmentList
          owner={owner}
          status={filters.status === 'any' ? undefined : filters.status}
          page={page}
          onPage={setPage}
        >
          {(commitments) => (
            <Grid>
              {commitments.map((commitment) => (
                <CommitmentCard key={commitment.commitment_id} commitment={commitment} />
              ))}
            </Grid>
          )}
        </CommitmentList>
      )}
    </Section>
  );
}
