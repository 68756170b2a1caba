import { useNavigate } from 'react-router'
import { useMutation, type Article } from '../api'
import { toast, TOAST_TIME } from '../ui/toasts'

/** The article leaves every list at once, but the request waits for as long as Undo shows. */
export function DeleteButton({ article: { id, title, status } }: { article: Article }) {
  const navigate = useNavigate()
  const remove = useMutation('articles', 'delete', { delay: TOAST_TIME })

  function undo() {
    // A delayed write goes early if the tab is hidden, as it may never come back.
    if (!remove.cancel({ id })) toast('It is too late to undo that.')
  }

  function onClick() {
    remove.mutate({ id })
    toast(`Deleted “${title}”.`, undo)
    void navigate(status === 'published' ? '/' : '/board', { replace: true })
  }

  return (
    <button className="button" onClick={onClick}>
      Delete
    </button>
  )
}
