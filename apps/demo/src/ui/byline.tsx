import { Link } from 'react-router'
import type { Person } from '../api'

const day = new Intl.DateTimeFormat('en-GB', { day: 'numeric', month: 'short', year: 'numeric' })

export function Byline({ author, date }: { author: Person | null; date: Date | null | undefined }) {
  return (
    <span className="byline">
      {author && <Link to={`/authors/${author.id}`}>{author.name}</Link>}
      {date && <time dateTime={date.toISOString()}>{day.format(date)}</time>}
    </span>
  )
}
