import { SlidersHorizontal } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SearchField } from '#chain/fields/search-field.tsx';
import { normaliseLabel } from '#client/markets/labels.ts';
import { Button } from '#ui/controls/button.tsx';
import { SelectField } from '#ui/fields/select-field.tsx';
import { TextField } from '#ui/fields/text-field.tsx';
import { Stack, Toolbar } from '#ui/layout/layout.tsx';
import { CategoryChips } from './category-chips.tsx';
import styles from './filter-bar.module.css';
import type { Filters } from './filters.ts';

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
  const { status, sort, tag, from, to } = filters;
  const inUse = [status !== 'any', sort !== 'newest', tag, from, to].filter(Boolean).length;
  const [isOpen, setOpen] = useState(false);
  return (
    <Stack gap={3}>
      <div className={styles.top}>
        <SearchField label="Search pools" value={filters.q} onChange={(q) => onChange({ q })} />
        <Button icon={SlidersHorizontal} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          Filters{inUse > 0 && ` (${inUse})`}
        </Button>
      </div>
      {isOpen && <MoreFilters filters={filters} onChange={onChange} />}
      <CategoryChips value={filters.category} onChange={(category) => onChange({ category })} />
    </Stack>
  );
}

function MoreFilters({ filters, onChange }: FilterBarProps): ReactNode {
  return (
    <Toolbar>
      <SelectField
        label="Status"
        options={STATUSES}
        value={filters.status}
        onChange={(status) => onChange({ status })}
      />
      <SelectField
        label="Sort by"
        options={SORTS}
        value={filters.sort}
        onChange={(sort) => onChange({ sort })}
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
      <SearchField
        label="Tag"
        value={filters.tag}
        onChange={(tag) => onChange({ tag: normaliseLabel(tag) })}
      />
    </Toolbar>
  );
}
