import { useSortable } from '@dnd-kit/react/sortable'
import { memo } from 'react'
import { Link } from 'react-router'
import type { Article, Status } from '../api'
import { PendingMark } from '../ui/pending-mark'

interface Props {
  article: Article
  /** The column that shows it, which during a drag may not be its own. */
  status: Status
  index: number
}

export const Card = memo(function Card({ article, status, index }: Props) {
  const { $key, id, title, tags } = article
  const { ref, handleRef } = useSortable({ id: $key, group: status, index, data: { title } })

  return (
    <li ref={ref} className="card">
      <h3>
        <Link to={`/articles/${id}`} draggable={false}>
          {title}
        </Link>
      </h3>
      <button ref={handleRef} className="handle" aria-label={`Move ${title}`} />
      <footer>
        {tags[0]?.name}
        <PendingMark of={article} />
      </footer>
    </li>
  )
})
