import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { parseCategory, parseTags } from '#client/markets/labels.ts';
import { MAX_TAGS, MAX_URL_BYTES } from '#client/markets/limits.ts';
import { TextField } from '#ui/fields/text-field.tsx';
import { Card } from '#ui/layout/card.tsx';
import { Grid } from '#ui/layout/layout.tsx';
import { UserText } from '#ui/text/text.tsx';
import { commonCategoriesQuery } from '../list/queries.ts';
import { type DraftProps, errorOf, parseLink } from './draft.ts';

const CATEGORIES_SUGGESTED = 3;

export function ListingCard({ draft, onChange }: DraftProps): ReactNode {
  const { data: common = [] } = useQuery(commonCategoriesQuery(useChain()));
  const suggested = common.slice(0, CATEGORIES_SUGGESTED).join(', ') || 'sports, weather';
  const isLinkBegun = ['https://', 'ipfs://'].some((start) => start.startsWith(draft.link));
  return (
    <Card title="Finding it">
      <Grid min={14} stretch>
        <TextField
          label="Category"
          optional
          autoCapitalize="off"
          hint={<UserText lines={1}>{`Such as ${suggested}.`}</UserText>}
          error={errorOf(parseCategory(draft.category))}
          value={draft.category}
          onChange={(category) => onChange({ category })}
        />
        <TextField
          label="Tags"
          optional
          autoCapitalize="off"
          hint={`Up to ${MAX_TAGS}, such as #btc #eth.`}
          error={errorOf(parseTags(draft.tags))}
          value={draft.tags}
          onChange={(tags) => onChange({ tags })}
        />
      </Grid>
      <TextField
        label="Link"
        optional
        inputMode="url"
        spellCheck={false}
        autoCapitalize="off"
        placeholder="https://"
        maxBytes={MAX_URL_BYTES}
        hint="More about it, or where the answer will be published."
        error={isLinkBegun ? undefined : errorOf(parseLink(draft.link))}
        value={draft.link}
        onChange={(link) => onChange({ link })}
      />
    </Card>
  );
}
