import { attr, createClient, defineSchema } from '@sideload/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { memo, useEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { createHooks } from '../../../src'
import { createOutbox, useOutbox } from '../../../src/outbox'
import { types } from '../../offline-app'

const schema = defineSchema({
  ...types,
  articles: { ...types.articles, attributes: { ...types.articles.attributes, mark: attr.number() } },
  tags: { attributes: { name: attr.string() } },
})

const Writer = memo(function Writer({ useWrite, input, onEnd }) {
  const { mutateAsync } = useWrite()
  useEffect(() => void mutateAsync(input).then(() => onEnd(), onEnd), [mutateAsync, input, onEnd])
  return null
})

function Screen({ hooks, outbox, onRender }) {
  const { data } = hooks.useCollection('articles')
  const { data: tags } = hooks.useCollection('tags')
  const state = useOutbox(outbox)
  useEffect(() => onRender({ articles: data, tags, ...state }))
  return null
}

/** One page, from its load to its crash: the real hooks and outbox on a real QueryClient. */
export class Tab {
  shown = { waiting: [], failed: [] }
  #root = createRoot(document.createElement('div'))
  #writers = []

  constructor(page, clientOptions, idempotencyHeader) {
    const client = createClient({ baseUrl: 'http://localhost', schema, log() {}, ...clientOptions })
    const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
    const options = { queryClient, owner: 'ada', storage: page.storage, idempotencyHeader }
    Object.assign(this, { page, queryClient, hooks: createHooks(client) })
    this.outbox = page.enter(() => createOutbox(client, options))
    this.#render()
  }

  write(useWrite, input, onEnd) {
    this.#writers.push(<Writer key={this.#writers.length} {...{ useWrite, input, onEnd }} />)
    this.#render()
  }

  crash() {
    this.page.close()
    this.#root.unmount()
    this.outbox.stop()
    this.queryClient.clear()
  }

  #render() {
    this.#root.render(
      <QueryClientProvider client={this.queryClient}>
        <Screen hooks={this.hooks} outbox={this.outbox} onRender={(shown) => void (this.shown = shown)} />
        {[...this.#writers]}
      </QueryClientProvider>,
    )
  }
}
