import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, renderHook, waitFor } from '@testing-library/react'
import { createElement, type ReactNode } from 'react'
import { expect } from 'vitest'
import { flush } from '../../../packages/react/test/held-server'
import { client, sortedIds, type Blog } from './blog'
import { connect } from './server'

type Api = ReturnType<typeof connect>

/** Mounts hooks by name on a new cache, and waits for their reads. `ui.feed` is what that hook last rendered. */
export async function mount<Hooks extends Record<string, object>>(
  useHooks: (api: Api) => Hooks,
  api = connect(),
) {
  const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  const wrapper = ({ children }: { children: ReactNode }) =>
    createElement(QueryClientProvider, { client: queryClient }, children)
  // Copying reads every member, so that a change of any of them renders.
  const copy = (hooks: Hooks) =>
    Object.fromEntries(Object.entries(hooks).map(([name, result]) => [name, { ...result }]))
  const { result } = renderHook(() => copy(useHooks(api)), { wrapper })

  /** One refetch can lead to another. */
  async function settle(): Promise<void> {
    do {
      await waitFor(() => expect(queryClient.isFetching()).toBe(0), { timeout: 30_000 })
      await flush()
    } while (queryClient.isFetching() > 0)
  }

  /** Does what an event handler would, and waits for all that it causes. */
  async function run<Result>(handler: () => Result): Promise<Awaited<Result>> {
    const [outcome] = await act(() => Promise.allSettled([handler()]))
    await flush()
    await settle()
    if (outcome.status === 'rejected') throw outcome.reason
    return outcome.value
  }

  await settle()
  const ui = new Proxy({} as Hooks, { get: (_, name: string) => result.current[name] })
  return { ui, run, sent: api.sent }
}

const LINKS = ['author', 'copyEditor', 'comments', 'tags'] as const

const read = async (id: string) => (await client.get('articles', id, { include: LINKS })).data!

/** An article's fields as plain values. */
function summary(article: Awaited<ReturnType<typeof read>>) {
  return {
    title: article.title,
    publishedAt: article.publishedAt,
    author: article.author?.id ?? null,
    copyEditor: article.copyEditor?.id ?? null,
    comments: sortedIds(article.comments),
    tags: sortedIds(article.tags),
  }
}

export type Summary = ReturnType<typeof summary>

export const savedArticle = async (id: string): Promise<Summary> => summary(await read(id))

/** A screen that shows the first article in several ways, with a mutation for each action. */
export async function openEditor({ id, filter }: Blog, api?: Api) {
  const screen = await mount(
    ({ useResource, useCollection, useRelated, useMutation, useAtomicMutation }) => ({
      article: useResource('articles', id, { include: LINKS }),
      feed: useCollection('articles', { filter, sort: ['title'], include: LINKS }),
      tags: useRelated('articles', id, 'tags'),
      editor: useRelated('articles', id, 'copyEditor'),
      create: useMutation('articles', 'create'),
      update: useMutation('articles', 'update'),
      delete: useMutation('articles', 'delete'),
      add: useMutation('articles', 'addRelated'),
      remove: useMutation('articles', 'removeRelated'),
      replace: useMutation('articles', 'replaceRelated'),
      atomic: useAtomicMutation(),
    }),
    api,
  )
  const { ui } = screen
  const initial = await savedArticle(id)

  async function expectFreshFeed(): Promise<void> {
    const { data } = await client.list('articles', { filter, sort: ['title'], include: LINKS })
    expect(ui.feed.data?.map(summary)).toEqual(data.map(summary))
  }

  /** The server has changed these fields of the article and no others, and every hook shows what it has. */
  async function expectSaved(changed: Partial<Summary>): Promise<void> {
    const saved = await savedArticle(id)
    expect(saved).toEqual({ ...initial, ...changed })
    expect([ui.article, ui.feed, ui.tags, ui.editor].flatMap(({ error }) => error ?? [])).toEqual([])
    expect(summary(ui.article.data!)).toEqual(saved)
    expect(sortedIds(ui.tags.data!)).toEqual(saved.tags)
    expect(ui.editor.data?.id ?? null).toBe(saved.copyEditor)
    await expectFreshFeed()
  }

  return { ...screen, expectSaved, expectFreshFeed }
}
