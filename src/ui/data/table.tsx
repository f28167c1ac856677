import type { Key, ReactNode } from 'react';
import { classNames } from '../styles/class-names.ts';
import { VisuallyHidden } from '../text/text.tsx';
import styles from './table.module.css';

export interface Column<Row> {
  header: string;
  cell: (row: Row, index: number) => ReactNode;
  /** Use `end` for figures and buttons. */
  align?: 'start' | 'end';
  /** Keeps the header for screen readers only, as over a column of buttons. */
  hideHeader?: boolean;
}

interface TableProps<Row> {
  label: string;
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row, index: number) => Key;
  /** For four short columns that explain themselves: on a phone they sit two by two, unlabelled. */
  compact?: boolean;
}

const MOST_COLUMNS_ON_A_PHONE = 3;

/** Where its columns would not fit, each row becomes a block headed by its first cell. */
export function Table<Row>({ label, columns, rows, rowKey, compact }: TableProps<Row>): ReactNode {
  const isWide = columns.length > MOST_COLUMNS_ON_A_PHONE;
  return (
    <div className={styles.frame}>
      <table
        aria-label={label}
        className={classNames(styles.table, isWide && styles.wide, compact && styles.compact)}
      >
        <thead>
          <tr>
            {columns.map(({ header, align, hideHeader }) => (
              <th key={header} scope="col" data-align={align}>
                {hideHeader ? <VisuallyHidden>{header}</VisuallyHidden> : header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={rowKey(row, index)}>
              {columns.map(({ header, cell, align, hideHeader }) => (
                <td key={header} data-align={align} data-label={hideHeader ? undefined : header}>
                  <div>{cell(row, index)}</div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
