import { useNavigate, useSearchParams } from 'react-router';

const MAX_FILTER_LENGTH = 256;
const PAGE_NUMBER = /^[1-9]\d*$/;
/** Past the end of any list, and still an offset that a contract takes. */
const MAX_PAGE = 999_999;

/** For each filter, its default text, or its choices with the default first. */
type FilterShape = Record<string, string | readonly [string, ...string[]]>;

type Filters<Shape extends FilterShape> = {
  -readonly [Name in keyof Shape]: Shape[Name] extends readonly string[]
    ? Shape[Name][number]
    : string;
};

interface UrlFilters<Shape extends FilterShape> {
  filters: Filters<Shape>;
  /** Also returns to the first page. */
  setFilters: (changes: Partial<Filters<Shape>>) => void;
  /** Counted from 1. */
  page: number;
  /** A correction takes the place of the address that it corrects, so that Back gets past it. */
  setPage: (page: number, isCorrection?: boolean) => void;
}

function defaultOf(filter: FilterShape[string] | undefined): string | undefined {
  return typeof filter === 'object' ? filter[0] : filter;
}

/** Filters kept in the query string. Defaults are left out of it, and an unknown choice is ignored. */
export function useUrlFilters<const Shape extends FilterShape>(shape: Shape): UrlFilters<Shape> {
  const [params] = useSearchParams();
  const navigate = useNavigate();

  const entries = Object.entries(shape).map(([name, filter]) => {
    const value = params.get(name)?.slice(0, MAX_FILTER_LENGTH);
    const isValid = value !== undefined && (typeof filter === 'string' || filter.includes(value));
    return [name, isValid ? value : defaultOf(filter)];
  });

  const write = (changes: Record<string, string | undefined>, replace: boolean): void => {
    // The address bar is ahead of `params` while a navigation is still rendering.
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined || value === defaultOf(shape[name])) next.delete(name);
      else next.set(name, value);
    }
    void navigate({ search: next.toString() }, { replace });
  };

  const page = params.get('page') ?? '';
  return {
    filters: Object.fromEntries(entries) as Filters<Shape>,
    setFilters: (changes) => write({ ...changes, page: undefined }, true),
    page: PAGE_NUMBER.test(page) ? Math.min(Number(page), MAX_PAGE) : 1,
    setPage: (next, isCorrection = false) =>
      write({ page: next > 1 ? String(next) : undefined }, isCorrection),
  };
}
