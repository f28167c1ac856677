import { Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import * as v from 'valibot';
import { useChain } from '#chain/context.ts';
import { useDraft } from '#chain/fields/drafts.ts';
import { describeError } from '#client/errors/errors.ts';
import { type Author, deletePost, editPost, type Post } from '#client/posts/requests.ts';
import { Button, IconButton } from '#ui/controls/button.tsx';
import { Notice } from '#ui/feedback/notice.tsx';
import { Inset } from '#ui/layout/card.tsx';
import { Dialog } from '#ui/layout/dialog.tsx';
import { Row } from '#ui/layout/layout.tsx';
import { UserText } from '#ui/text/text.tsx';
import { PostForm } from './post-form.tsx';
import { PostView } from './post-view.tsx';
import { useWriting } from './use-writing.ts';

interface OwnPostProps {
  post: Post;
  author: Author;
}

function DeleteDialog({
  post,
  author,
  onClose,
}: OwnPostProps & { onClose: () => void }): ReactNode {
  const chain = useChain();
  const deleting = useWriting(() => deletePost(chain, author, post.id), onClose);
  return (
    <Dialog
      title="Delete this post?"
      description="It cannot be brought back. Those who have read it may have a copy."
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Keep it</Button>
          <Button
            variant="danger"
            busy={deleting.isPending}
            onClick={() => deleting.mutate({ author })}
          >
            Delete
          </Button>
        </>
      }
    >
      <Inset>
        <UserText lines={4}>{post.text ?? ''}</UserText>
      </Inset>
      {deleting.error && <Notice tone="danger">{describeError(deleting.error).message}</Notice>}
    </Dialog>
  );
}

export function OwnPost({ post, author }: OwnPostProps): ReactNode {
  const chain = useChain();
  const [isEditing, setEditing] = useDraft(`post/${post.id}/editing`, false, v.boolean());
  const [isDeleting, setDeleting] = useState(false);
  if (isEditing) {
    const editor = (
      <PostForm
        author={author}
        post={post}
        save={(by, content) => editPost(chain, by, post.id, content)}
        onDone={() => setEditing(false)}
      />
    );
    return <PostView post={post} editor={editor} />;
  }
  const actions = (
    <Row gap={1}>
      <IconButton size="sm" icon={Pencil} label="Edit" onClick={() => setEditing(true)} />
      <IconButton size="sm" icon={Trash2} label="Delete" onClick={() => setDeleting(true)} />
      {isDeleting && (
        <DeleteDialog post={post} author={author} onClose={() => setDeleting(false)} />
      )}
    </Row>
  );
  return <PostView post={post} actions={actions} />;
}
