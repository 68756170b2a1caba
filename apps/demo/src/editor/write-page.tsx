import { useState } from 'react'
import { Link, useNavigate } from 'react-router'
import { MY_ID, useMutation } from '../api'
import { useUnsavedWrites } from '../api/offline'
import { Form } from '../ui/form'
import { Refusal } from '../ui/refusal'
import { ArticleFields, type Draft } from './article-fields'

function draftOf(valueOf: (name: string) => string): Draft {
  return { title: valueOf('title'), summary: valueOf('summary'), body: valueOf('body') }
}

export function WritePage() {
  const navigate = useNavigate()
  const create = useMutation('articles', 'create')
  // This form has gone by the time of a refusal, so the outbox keeps what was typed, and the reasons.
  const { failed } = useUnsavedWrites()
  const [refused] = useState(failed.find(({ type, action }) => type === 'articles' && action === 'create'))

  function save(draft: Draft) {
    refused?.discard()
    create.mutate({ ...draft, author: MY_ID, tags: [] })
    void navigate('/', { replace: true })
  }

  return (
    <Form className="editor" onSubmit={(valueOf) => save(draftOf(valueOf))}>
      <title>New article · Commonplace</title>
      <header>
        <h1>New article</h1>
      </header>
      <Refusal error={refused?.error}>Your article was not saved.</Refusal>
      <ArticleFields
        initial={draftOf((name) => String(refused?.resource?.[name] ?? ''))}
        error={refused?.error}
      />
      <div className="actions">
        <button className="button primary">Save draft</button>
        <Link className="button" to="/" replace onClick={refused?.discard}>
          {refused ? 'Discard' : 'Cancel'}
        </Link>
      </div>
    </Form>
  )
}
