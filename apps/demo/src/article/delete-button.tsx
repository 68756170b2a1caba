import { useNavigate } from 'react-router'
import { useMutation, type Article } from '../api'

export function DeleteButton({ article }: { article: Article }) {
  const navigate = useNavigate()
  const remove = useMutation('articles', 'delete')

  function onClick() {
    if (!confirm(`Delete “${article.title}”?`)) return
    remove.mutate({ id: article.id })
    void navigate('/', { replace: true })
  }

  return (
    <button className="button" onClick={onClick}>
      Delete
    </button>
  )
}
