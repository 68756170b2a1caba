import { Fragment } from 'react'
import { Link, useParams } from 'react-router'
import { Avatar } from '../ui/avatar'
import { Byline } from '../ui/byline'
import { Fallback, isGone } from '../ui/fallback'
import { PendingMark } from '../ui/pending-mark'
import './article.css'
import { UnpostedComment } from './comment-form'
import { Comments } from './comments'
import { Cover } from './cover'
import { DeleteButton } from './delete-button'
import { Publish } from './publish'
import { Sources } from './sources'
import { TagEditor } from './tag-editor'
import { useArticle } from './use-article'

export function ArticlePage() {
  const query = useArticle()
  const article = query.data
  const { id } = useParams()
  // A query keeps its cached data when a refetch finds that the article has gone.
  if (!article || isGone(query))
    return (
      <>
        <Fallback what="article" query={query} />
        {id && isGone(query) && <UnpostedComment key={id} articleId={id} />}
      </>
    )

  // `$key` outlives the temporary id, and so does a half-typed comment.
  return (
    <Fragment key={article.$key}>
      <title>{`${article.title} · Commonplace`}</title>
      <article className="article">
        <header>
          <Publish article={article} />
          <h1>{article.title}</h1>
          <p className="standfirst">{article.summary}</p>
          <div className="article-meta">
            <Avatar person={article.author} />
            <Byline author={article.author} date={article.publishedAt} />
            <PendingMark of={article} />
            <div className="actions">
              <Link className="button" to="edit">
                Edit
              </Link>
              <DeleteButton article={article} />
            </div>
          </div>
        </header>
        <Cover article={article} />
        <div className="prose">
          {article.body.split(/\n\s*\n/).map((paragraph, index) => (
            <p key={index}>{paragraph}</p>
          ))}
        </div>
        <Sources article={article} />
        <TagEditor article={article} />
      </article>
      <Comments article={article} />
    </Fragment>
  )
}
