import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useChain } from '#chain/context.ts';
import { hiddenQuery } from '#chain/queries/hidden.ts';
import { AddressLabel, shortAddress } from '#chain/views/address-label.tsx';
import { QueryView } from '#chain/views/query-view.tsx';
import { Role } from '#client/access/roles.ts';
import type { Subject } from '#client/generated/access.ts';
import { HideButton } from '#staff/hide-button.tsx';
import { useNeedsRole } from '#staff/use-needs-role.ts';
import { Pager } from '#ui/controls/pager.tsx';
import { type Column, Table } from '#ui/data/table.tsx';
import { SkeletonBlock } from '#ui/feedback/skeleton.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Grid, Stack } from '#ui/layout/layout.tsx';
import { Text, VisuallyHidden } from '#ui/text/text.tsx';
import { HideCreatorForm, HidePoolForm } from '../hiding/hide-forms.tsx';

const PAGE_SIZE = 10;

const nameOf = ({ tag, values }: Subject): string =>
  tag === 'Pool' ? `Pool ${values[0]}` : shortAddress(values[0]);

function HiddenCreator({ address }: { address: string }): ReactNode {
  const isOperator = useNeedsRole(Role.Operator) === undefined;
  return <AddressLabel address={address} copy evenIfHidden={isOperator} />;
}

const COLUMNS: Column<Subject>[] = [
  {
    header: 'Which',
    cell: (subject) =>
      subject.tag === 'Pool' ? (
        <Link to={`/admin?tab=pools&pool=${subject.values[0]}`}>{nameOf(subject)}</Link>
      ) : (
        <HiddenCreator address={subject.values[0]} />
      ),
  },
  {
    header: 'Action',
    hideHeader: true,
    align: 'end',
    cell: (subject) => (
      <HideButton subject={subject} isHidden size="sm">
        Show again<VisuallyHidden> {nameOf(subject)}</VisuallyHidden>
      </HideButton>
    ),
  },
];

interface HiddenCardProps {
  title: string;
  subjects: Subject[];
  /** The form that adds one. */
  children: ReactNode;
}

function HiddenCard({ title, subjects, children }: HiddenCardProps): ReactNode {
  const [chosenPage, setPage] = useState(1);
  const pageCount = Math.ceil(subjects.length / PAGE_SIZE);
  const page = Math.min(chosenPage, pageCount);
  return (
    <Card title={title}>
      {subjects.length === 0 ? (
        <Text size="sm" tone="muted">
          There are none.
        </Text>
      ) : (
        <>
          <Table
            label={title}
            columns={COLUMNS}
            rows={subjects.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
            rowKey={({ values }) => values[0]}
          />
          <Pager label={title} page={page} onPage={setPage} pageCount={pageCount} />
        </>
      )}
      {children}
    </Card>
  );
}

/** Anyone may see what is hidden, by number and address. An operator sees handles, and may change it. */
export function HidingAdmin(): ReactNode {
  const query = useQuery(hiddenQuery(useChain()));
  const isOperator = useNeedsRole(Role.Operator) === undefined;
  return (
    <Stack>
      <Text tone="muted">
        An operator can take an abusive pool or creator out of this site’s lists, search and feeds.
        Holders keep their money, and the text stays on the ledger.
      </Text>
      <QueryView query={query} loading={<SkeletonBlock height={7} />}>
        {(hidden) => (
          <Grid min={20} stretch>
            <HiddenCard
              title="Hidden pools"
              subjects={[...hidden.pools].map((id) => ({ tag: 'Pool', values: [id] }))}
            >
              {isOperator && <HidePoolForm hidden={hidden} />}
            </HiddenCard>
            <HiddenCard
              title="Hidden creators"
              subjects={[...hidden.creators].map((address) => ({
                tag: 'Creator',
                values: [address],
              }))}
            >
              {isOperator && <HideCreatorForm hidden={hidden} />}
            </HiddenCard>
          </Grid>
        )}
      </QueryView>
    </Stack>
  );
}
