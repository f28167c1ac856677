import type { ReactNode } from 'react';
import { useChain } from '#chain/context.ts';
import { type TypedInput, useTypedInput } from '#chain/fields/typed-input.ts';
import type { CreatorView, Profile } from '#client/generated/keys.ts';
import { parseText } from '#client/input/text.ts';
import { setProfileIntent } from '#client/keys/intents.ts';
import { PROFILE_MAX_BYTES } from '#client/keys/limits.ts';
import { TextArea, TextField } from '#ui/fields/text-field.tsx';
import { Form } from '#ui/layout/layout.tsx';
import { safeHref } from '#ui/text/safe-href.ts';
import { TransactionButton } from '#wallet/transaction/transaction-button.tsx';

function useProfileInput(saved: Profile, name: keyof Profile): TypedInput<string> {
  const rules = { name, maxBytes: PROFILE_MAX_BYTES[name], optional: true };
  return useTypedInput(name, (text) => parseText(text, rules), saved[name], `profile/${name}`);
}

export function ProfileForm({ creator }: { creator: CreatorView }): ReactNode {
  const chain = useChain();
  const { profile: saved } = creator;
  const name = useProfileInput(saved, 'name');
  const bio = useProfileInput(saved, 'bio');
  const link = useProfileInput(saved, 'link');
  const draft = { name: name.value ?? '', bio: bio.value ?? '', link: link.value ?? '' };
  const isSaved = draft.name === saved.name && draft.bio === saved.bio && draft.link === saved.link;
  const isPlainText = draft.link !== '' && safeHref(draft.link) === undefined;
  return (
    <Form label="Profile">
      <TextField
        label="Name"
        value={name.text}
        onChange={name.setText}
        error={name.parsed.ok ? undefined : name.parsed.error}
        maxBytes={PROFILE_MAX_BYTES.name}
      />
      <TextArea
        label="Bio"
        rows={4}
        value={bio.text}
        onChange={bio.setText}
        error={bio.parsed.ok ? undefined : bio.parsed.error}
        maxBytes={PROFILE_MAX_BYTES.bio}
      />
      <TextField
        label="Link"
        placeholder="https://"
        inputMode="url"
        autoCapitalize="off"
        spellCheck={false}
        value={link.text}
        onChange={link.setText}
        error={link.parsed.ok ? undefined : link.parsed.error}
        maxBytes={PROFILE_MAX_BYTES.link}
        hint={
          isPlainText && 'This will show as plain text. A link starts with https:// or ipfs://.'
        }
      />
      <TransactionButton
        block
        blockedBy={
          name.problem ??
          bio.problem ??
          link.problem ??
          (isSaved ? 'Nothing has changed.' : undefined)
        }
        draft="profile"
        intent={() => setProfileIntent(chain, creator, draft)}
      >
        Save profile
      </TransactionButton>
    </Form>
  );
}
