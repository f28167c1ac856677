import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import { useChain } from '#chain/context.ts';
import { CategoryGlyph } from '../parts/category-glyph.tsx';
import styles from './filter-bar.module.css';
import { commonCategoriesQuery } from './queries.ts';

interface CategoryChipsProps {
  /** Empty for all of them. */
  value: string;
  onChange: (category: string) => void;
}

/** One line however many there are, so that the pools below do not move as they arrive. */
export function CategoryChips({ value, onChange }: CategoryChipsProps): ReactNode {
  const name = useId();
  const { data: common = [] } = useQuery(commonCategoriesQuery(useChain()));
  const categories = new Set(['', ...(common.includes(value) ? [] : [value]), ...common]);
  return (
    <div role="radiogroup" aria-label="Category" className={styles.chips}>
      {[...categories].map((category) => (
        <label
          key={category}
          className={styles.chip}
          data-checked={category === value || undefined}
        >
          <input
            type="radio"
            name={name}
            checked={category === value}
            onChange={() => onChange(category)}
          />
          {category && <CategoryGlyph category={category} />}
          <bdi>{category || 'All'}</bdi>
        </label>
      ))}
    </div>
  );
}
