import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useChain } from '#chain/context.ts';
import { SearchField } from '#chain/fields/search-field.tsx';
import { normaliseLabel } from '#client/markets/labels.ts';
import { Disclosure } from '#ui/controls/disclosure.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { TextField } from '#ui/fields/text-field.tsx';
import { Stack, Toolbar } from '#ui/layout/layout.tsx';
import styles from './filter-bar.module.css';
import type { Filters } from './filters.ts';
import { commonCategoriesQuery } from './queries.ts';

const STATUSES: { value: Filters['status']; label: string }[] = [
  { value: 'any', label: 'Any status' },
  { value: 'open', label: 'Open' },
  { value: 'closed', label: 'Awaiting outcome' },
  { value: 'disputed', label: 'Disputed' },
  { value: 'resolved', label: 'Resolved' },
  { value: 'cancelled', label: 'Cancelled' },
  { value: 'archived', label: 'Archived' },
];

const SORTS: { value: Filters['sort']; label: string }[] = [
  { value: 'newest', label: 'Newest' },
  { value: 'closing', label: 'Closing soon' },
  { value: 'volume', label: 'Largest pot' },
  { value: 'participants', label: 'Most people' },
];

interface FilterBarProps {
  filters: Filters;
  onChange: (changes: Partial<Filters>) => void;
}

export function FilterBar({ filters, onChange }: FilterBarProps): ReactNode {
  const { data: common = [] } = useQuery(commonCategoriesQuery(useChain()));
  const categories = [...new Set(['', ...common, filters.category])];
  const [startsOpen] = useState([filters.tag, filters.from, filters.to].some(Boolean));
  return (
    <Stack gap={3}>
      <Toolbar>
        <SearchField label="Search pools" value={filters.q} onChange={(q) => onChange({ q })} />

        <SelectField
          label="Status"
          hideLabel
          options={STATUSES}
          value={filters.status}
          onChange={(status) => onChange({ status })}
        />
        <div className={styles.category}>
          <SelectField
            label="Category"
            hideLabel
            options={categories.map((value) => ({ value, label: value || 'Any category' }))}
            value={filters.category}
            onChange={(category) => onChange({ category })}
          />
        </div>
        <SelectField
          label="Sort by"
          hideLabel
          options={SORTS}
          value={filters.sort}
          onChange={(sort) => onChange({ sort })}
        />
      </Toolbar>
      <Disclosure summary="Tag and closing date" defaultOpen={startsOpen}>
        <Toolbar>
          <SearchField
            label="Tag"
            value={filters.tag}
            onChange={(tag) => onChange({ tag: normaliseLabel(tag) })}
          />
          <TextField
            label="Closes from"
            type="date"
            max="9999-12-31"
            value={filters.from}
            onChange={(from) => onChange({ from })}
          />
          <TextField
            label="Closes until"
            type="date"
            max="9999-12-31"
            value={filters.to}
            onChange={(to) => onChange({ to })}
          />
        </Toolbar>
      </Disclosure>
    </Stack>
  );
}
