import type { ReactNode } from 'react';
import { useHasVersion } from '#chain/queries/code.ts';
import type { PoolNotes } from '#client/generated/markets.ts';
import type { Parsed } from '#client/input/parsed.ts';
import { parseText } from '#client/input/text.ts';
import { MAX_NOTE_BYTES } from '#client/markets/limits.ts';
import { TextArea } from '#ui/fields/text-field.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { Text, UserText } from '#ui/text/text.tsx';

const AUTHORS = [
  ['proposal', 'The operator’s note'],
  ['dispute', 'The disputer’s note'],
] as const;

/** What each side gave as its reason, for the other to read. */
export function Notes({ notes }: { notes: PoolNotes }): ReactNode {
  return AUTHORS.filter(([side]) => notes[side].trim()).map(([side, author]) => (
    <Inset key={side}>
      <Text size="sm" tone="muted">
        {author}
      </Text>
      <Text>
        <UserText>{notes[side]}</UserText>
      </Text>
    </Inset>
  ));
}

export const parseNote = (typed: string): Parsed<string> =>
  parseText(typed, { name: 'note', maxBytes: MAX_NOTE_BYTES, optional: true });

interface NoteFieldProps {
  hint: string;
  value: string;
  onChange: (typed: string) => void;
}

/** Renders nothing until the installed contract can keep a note. */
export function NoteField(props: NoteFieldProps): ReactNode {
  if (!useHasVersion('markets', 2)) return null;
  return <TextArea label="Note" optional rows={2} maxBytes={MAX_NOTE_BYTES} {...props} />;
}
