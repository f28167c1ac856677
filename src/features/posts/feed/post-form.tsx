import type { ReactNode } from 'react';
import { useTypedInput } from '#chain/fields/typed-input.ts';
import { useWholeNumberInput, WholeNumberField } from '#chain/fields/whole-number-field.tsx';
import { describeError } from '#client/errors/errors.ts';
import { MAX_SUPPLY } from '#client/keys/limits.ts';
import { MAX_POST_BYTES, parsePost } from '#client/posts/limits.ts';
import type { Author, Post, PostContent } from '#client/posts/requests.ts';
import { Button } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { TextArea } from '#ui/fields/text-field.tsx';
import { Form, Row } from '#ui/layout/layout.tsx';
import { useWriting } from './use-writing.ts';

interface PostFormProps {
  /** Undefined until the creator signs in. They can write meanwhile. */
  author: Author | undefined;
  /** The one to edit. */
  post?: Post;
  save: (author: Author, content: PostContent) => Promise<unknown>;
  /** After saving, or cancelling an edit. */
  onDone: () => void;
}

/** What is typed is kept as a draft until the service has it. */
export function PostForm({ author, post, save, onDone }: PostFormProps): ReactNode {
  const draft = `post/${post?.id ?? 'new'}`;
  const label = post ? 'Edit the post' : 'New post';
  const text = useTypedInput('post', parsePost, post?.text, `${draft}/text`);
  const minKeys = useWholeNumberInput({
    initial: post?.minKeys ?? 1,
    max: MAX_SUPPLY,
    draft: `${draft}/keys`,
  });
  const finish = (): void => {
    text.reset();
    minKeys.reset();
    onDone();
  };
  const saving = useWriting(
    (sent: { author: Author; content: PostContent }) => save(sent.author, sent.content),
    ({ content }) => {
      // What was typed while it was on its way stays.
      if (content.text === text.value && content.minKeys === minKeys.value) finish();
    },
  );
  const submit = (): void => {
    if (author && text.value && minKeys.value && !saving.isPending)
      saving.mutate({ author, content: { text: text.value, minKeys: minKeys.value } });
  };
  return (
    <Form label={label} onSubmit={submit}>
      <TextArea
        label={label}
        rows={4}
        value={text.text}
        onChange={text.setText}
        maxBytes={MAX_POST_BYTES}
        error={text.parsed.ok || text.text.trim() === '' ? undefined : text.parsed.error}
        hint="Whoever runs this site’s posts service can read it too, and a holder can copy it."
      />
      {saving.error && (
        <Notice tone="danger">{describeError(saving.error).message} Your text is kept.</Notice>
      )}
      <Row align="end" justify="between">
        <div style={{ width: '7rem' }}>
          <WholeNumberField label="Keys needed" input={minKeys} />
        </div>
        <Row gap={2}>
          {post && <Button onClick={finish}>Cancel</Button>}
          <Button
            type="submit"
            variant="primary"
            busy={saving.isPending}
            blockedBy={author ? (text.problem ?? minKeys.problem) : 'Sign in to post.'}
            hideReason
          >
            {post ? 'Save' : 'Post'}
          </Button>
        </Row>
      </Row>
    </Form>
  );
}
