import { useDraft } from './use-draft'

export function Editor({ article }: { article: Parameters<typeof useDraft>[0] }) {
  const { draft, setDraft, save, error } = useDraft(article)
  return (
    <>
      <input
        aria-label="Title"
        value={draft.title}
        onChange={({ target }) => setDraft({ ...draft, title: target.value })}
      />
      <button onClick={save}>Save</button>
      <p role="alert">{error?.message}</p>
    </>
  )
}
