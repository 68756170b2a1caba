import { Fragment } from 'react'
import { useParams } from 'react-router'
import { ARTICLE_PARTS, useRelated, useResource } from '../api'
import { ArticleList } from '../feed/article-list'
import { Avatar } from '../ui/avatar'
import { Fallback } from '../ui/fallback'
import { Message } from '../ui/message'
import { PendingMark } from '../ui/pending-mark'
import './author.css'
import { Rename } from './rename'

export function AuthorPage() {
  const { id } = useParams()
  const query = useResource('people', id)
  const articles = useRelated('people', id, 'articles', {
    include: ARTICLE_PARTS,
    filter: { status: 'published' },
    sort: ['-publishedAt'],
    page: { size: 20 },
    live: true,
  })

  const person = query.data
  if (!person) return <Fallback what="author" query={query} />

  return (
    <Fragment key={person.$key}>
      <title>{`${person.name} · Commonplace`}</title>
      <header className="profile">
        <Avatar person={person} />
        <h1>{person.name}</h1>
        <p className="standfirst">{person.bio}</p>
        <div className="actions">
          <Rename person={person} />
          <PendingMark of={person} />
        </div>
      </header>
      <p className="section-title">Articles</p>
      {!articles.data || (articles.isPlaceholderData && articles.data.length === 0) ? (
        <Fallback what="articles" query={articles} />
      ) : articles.data.length > 0 ? (
        <ArticleList articles={articles.data} paging={articles} />
      ) : (
        <Message title="No articles yet">{person.name} has not published anything.</Message>
      )}
    </Fragment>
  )
}
