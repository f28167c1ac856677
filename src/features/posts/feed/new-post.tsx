import type { ReactNode } from 'react';
import * as v from 'valibot';
import { useChain } from '#chain/context.ts';
import { useDraft } from '#chain/fields/drafts.ts';
import { type Author, editPost, type PostContent, publishPost } from '#client/posts/requests.ts';
import { PostForm } from './post-form.tsx';

const attemptSchema = v.optional(v.object({ key: v.string(), text: v.string() }));

interface NewPostProps {
  author: Author | undefined;
  onPosted: () => void;
}

export function NewPost({ author, onPosted }: NewPostProps): ReactNode {
  const chain = useChain();
  // Kept with the draft, so that trying again after a lost reply, or a reload, posts it once.
  const [attempt, setAttempt] = useDraft('post/new/attempt', undefined, attemptSchema);

  async function publish(by: Author, content: PostContent): Promise<void> {
    const { text } = content;
    const key =
      attempt?.text === text ? attempt.key : crypto.getRandomValues(new Uint32Array(4)).join('-');
    setAttempt({ key, text });
    const { id, minKeys } = await publishPost(chain, by, content, key);
    // An earlier try had arrived after all, and was for another number of keys.
    if (minKeys !== content.minKeys) await editPost(chain, by, id, content);
  }

  const finish = (): void => {
    setAttempt(undefined);
    onPosted();
  };
  return <PostForm author={author} save={publish} onDone={finish} />;
}
