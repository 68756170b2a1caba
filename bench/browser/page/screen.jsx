// The screen that both sides render: a form that renames an article, above a list of memoized rows.

import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { memo } from 'react'
import { createRoot } from 'react-dom/client'

const Row = memo(function Row({ article }) {
  return (
    <article>
      <h2>{article.title}</h2>
      <p>{article.author.name}</p>
      <p>{article.tags.map((tag) => tag.name).join(', ')}</p>
      <ul>
        {article.comments.map((comment) => (
          <li key={comment.id}>{`${comment.author.name}: ${comment.body}`}</li>
        ))}
      </ul>
    </article>
  )
})

export function mount({ useArticles, useRename }) {
  function List() {
    const { data, error } = useArticles()
    if (error) throw error
    return <main>{data ? data.map((article) => <Row key={article.id} article={article} />) : 'Loading'}</main>
  }

  // Apart from the list, so that the mutation's own state renders no rows.
  function RenameForm() {
    const { mutate, error } = useRename()
    if (error) throw error
    function submit(event) {
      event.preventDefault()
      const fields = event.target.elements
      mutate({ id: fields.article.value, title: fields.heading.value })
    }
    return (
      <form onSubmit={submit}>
        <input name="article" type="hidden" />
        <input name="heading" type="hidden" />
        <button>Rename</button>
      </form>
    )
  }

  createRoot(document.querySelector('#root')).render(
    <QueryClientProvider client={new QueryClient()}>
      <RenameForm />
      <List />
    </QueryClientProvider>,
  )
}
