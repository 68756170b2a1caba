import { useAction, type Article } from '../api'
import { Refusal } from '../ui/refusal'

interface Upload {
  id: string
  file: File
  /** The file's address in this page, which shows until the server gives its own. */
  preview: string
}

/** The outbox stores no file, so the page asks before a reload drops an upload that waits. */
export function Cover({ article: { id, coverUrl } }: { article: Article }) {
  const upload = useAction('articles', {
    path: 'articles/{id}/cover',
    method: 'PUT',
    body: ({ file }: Upload) => file,
    optimistic: ({ preview }) => ({ coverUrl: preview }),
    onSettled: (_article, _error, { preview }) => URL.revokeObjectURL(preview),
  })

  return (
    <div className="cover">
      {coverUrl && <img src={coverUrl} alt="Cover" />}
      <label className="text-button">
        {coverUrl ? 'Change the cover' : 'Add a cover'}
        <input
          type="file"
          accept="image/png, image/jpeg, image/webp"
          onChange={({ target }) => {
            const file = target.files?.[0]
            if (file) upload.mutate({ id, file, preview: URL.createObjectURL(file) })
            // Else choosing the same file again, after a refusal, would be no change.
            target.value = ''
          }}
        />
      </label>
      {upload.isPaused && <p role="status">Keep this tab open: a picture does not survive a reload.</p>}
      <Refusal error={upload.error}>The cover was not saved.</Refusal>
    </div>
  )
}
