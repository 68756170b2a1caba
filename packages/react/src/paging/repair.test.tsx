import { byOffset, byPageNumber } from '@sideload/core'
import { createMockApi } from '@sideload/core/testing'
import { waitFor } from '@testing-library/react'
import { setMaxListeners } from 'node:events'
import { describe, expect, test } from 'vitest'
import { blog } from '../../../core/test/blog'
import { BASE_URL, flush } from '../../test/held-server'
import { titles } from '../../test/screen'
import { click, mountAll } from '../../test/writing'

// TanStack adds a listener to one signal for each page that it refetches, and Node warns past ten.
setMaxListeners(20)

const title = (number) => `Row ${String(number).padStart(3, '0')}`

describe.each([
  ['offset', byOffset(), { limit: 4 }],
  ['number', byPageNumber(), { size: 4 }],
])('with 12 of 15 pages loaded by %s', (_, pagination, page) => {
  async function open(options = {}) {
    const articles = Array.from({ length: 60 }, (_, index) => ({
      id: String(index + 1),
      title: title(index + 1),
      publishedAt: null,
    }))
    const api = createMockApi({ schema: blog, baseUrl: BASE_URL, data: { articles } })
    const { ui, app } = mountAll(
      ({ useCollection, useMutation }) => ({
        list: useCollection('articles', { sort: ['title'], page }),
        create: useMutation('articles', 'create', options),
        remove: useMutation('articles', 'delete', options),
      }),
      { fetch: api.fetch, pagination },
    )
    await waitFor(() => expect(ui.list.data).toBeDefined())
    for (let count = 1; count < 12; count++) await click(ui.list.appendNext)

    const reads = () => api.requests.filter(({ method }) => method === 'GET').length
    /** How many reads something causes. The list must then be the start of the server's, with `length` rows. */
    async function readsOf(work, length) {
      const before = reads()
      await click(work)
      await waitFor(() => expect(app.queryClient.isFetching() + app.queryClient.isMutating()).toBe(0))
      await flush()
      expect(titles(ui.list.data)).toEqual(titles(api.db.list('articles')).sort().slice(0, length))
      return reads() - before
    }
    return { ui, app, api, readsOf }
  }

  test('a delete reads only the last, for the total and the row that moved up', async () => {
    const { ui, readsOf } = await open()
    expect(await readsOf(() => ui.remove.mutate({ id: '2' }), 48)).toBe(1)
    expect(await readsOf(() => ui.remove.mutate({ id: '30' }), 48)).toBe(1)
    expect(ui.list.meta.total).toBe(58)
    expect(await readsOf(ui.list.appendNext, 52)).toBe(1)
  })

  test('a burst of deletes finds the page that has the last row now', async () => {
    const { ui, readsOf } = await open()
    const burst = () => Array.from({ length: 22 }, (_, index) => ui.remove.mutate({ id: String(index + 1) }))
    expect(await readsOf(burst, 28)).toBe(2)
  })

  test('a create reads from the start until its row is found, and the loaded rows stay', async () => {
    const { ui, readsOf } = await open()
    expect(await readsOf(() => ui.create.mutate({ title: `${title(1)}a` }), 49)).toBe(1)
    expect(await readsOf(() => ui.create.mutate({ title: `${title(9)}a` }), 50)).toBe(3)
    expect(await readsOf(ui.list.appendNext, 52)).toBe(1)
  })

  test('after a delete with invalidate: false, or evict, the next page skips no row', async () => {
    const { ui, app, api, readsOf } = await open({ invalidate: false })
    expect(await readsOf(() => ui.remove.mutate({ id: '2' }), 47)).toBe(0)
    expect(await readsOf(ui.list.appendNext, 52)).toBe(2)
    api.db.delete('articles', { id: '3' })
    expect(await readsOf(() => app.cache.evict('articles', '3'), 51)).toBe(0)
    expect(await readsOf(ui.list.appendNext, 56)).toBe(2)
  })

  test('a refetch or an invalidation by the app still reads every page', async () => {
    const { ui, app, readsOf } = await open()
    await readsOf(() => ui.remove.mutate({ id: '2' }), 48)
    expect(await readsOf(() => ui.list.refetch(), 48)).toBe(12)
    expect(await readsOf(() => app.queryClient.invalidateQueries(), 48)).toBe(12)
  })

  test("so does an invalidation in the write's own onSuccess", async () => {
    const { ui, app, readsOf } = await open()
    const onSuccess = () => void app.queryClient.invalidateQueries()
    expect(await readsOf(() => ui.remove.mutate({ id: '2' }, { onSuccess }), 48)).toBeGreaterThanOrEqual(12)
  })
})
