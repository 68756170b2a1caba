import type { Outbox } from '@sideload/react/outbox'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { useCollection, useMutation } from './api'
import { Banner } from './banner'
import { Editor } from './editor'
import { Providers, queryClient } from './providers'
import { openOutbox } from './session'

const user = localStorage.getItem('user')
const firstOutbox = user ? openOutbox(user) : undefined

const labelOf = (text: string, { $pending }: { $pending: boolean }): string =>
  $pending ? `${text} (pending)` : text

function Articles() {
  const { data } = useCollection('articles', { include: ['comments'] })
  const create = useMutation('articles', 'create')
  const update = useMutation('articles', 'update')
  const comment = useMutation('comments', 'create')
  const [isEditing, setEditing] = useState(false)
  const id = data?.[0]?.id ?? ''
  return (
    <>
      <ul aria-label="Articles">
        {data?.map((article) => (
          <li key={article.$key}>
            {[labelOf(article.title, article), ...article.comments.map((one) => labelOf(one.body, one))].join(
              ': ',
            )}
          </li>
        ))}
      </ul>
      <button onClick={() => create.mutate({ title: 'New', comments: [] })}>Create</button>
      <button onClick={() => update.mutate({ id, title: 'Edited' })}>Edit</button>
      <button onClick={() => comment.mutate({ body: 'Nice', article: id })}>Comment</button>
      <button onClick={() => setEditing(true)}>Open the form</button>
      {isEditing && data?.[0] && <Editor article={data[0]} />}
    </>
  )
}

function App() {
  const [outbox, setOutbox] = useState<Outbox | undefined>(firstOutbox)
  const signIn = (name: string): void => {
    localStorage.setItem('user', name)
    setOutbox(openOutbox(name))
  }
  const logOut = (): void => {
    localStorage.removeItem('user')
    queryClient.clear()
    setOutbox(undefined)
  }
  return outbox ? (
    <>
      <Banner outbox={outbox} />
      <Articles />
      <button onClick={logOut}>Log out</button>
    </>
  ) : (
    ['Ada', 'Bob'].map((name) => (
      <button key={name} onClick={() => signIn(name)}>
        Sign in as {name}
      </button>
    ))
  )
}

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Providers>
      <App />
    </Providers>
  </StrictMode>,
)
