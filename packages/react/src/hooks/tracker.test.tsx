import { act } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { article } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { heldServer } from '../../test/held-server'
import { queryClientWith, titles } from '../../test/screen'

const server = heldServer()

/** Loads a list in a component that reads what `read` reads. `seen` has one entry for each later render. */
async function watch(read, options, app = createApp()) {
  const seen = []
  const { result } = app.mount(() => {
    const list = app.useCollection('articles', options)
    seen.push(read(list))
    return list
  })
  await server.answer('GET /articles', { data: [article(1)], meta: { total: 1 } })
  seen.length = 0
  const refetch = async (document) => {
    act(() => void app.queryClient.refetchQueries())
    await server.untaken()
    await server.answer('GET /articles', { data: [article(1)], meta: { total: 1 }, ...document })
  }
  return { seen, refetch, result }
}

test('an identical refetch renders nothing that reads only data, meta and links', async () => {
  const { seen, refetch } = await watch(({ data, meta, links }) => [data, meta, links])
  await refetch()
  expect(seen).toEqual([])
})

test('a component that reads data renders once for new rows, and not for new meta', async () => {
  const { seen, refetch } = await watch(({ data }) => titles(data))
  await refetch({ meta: { total: 2 } })
  await refetch({ data: [article(2)] })
  expect(seen).toEqual([['Article 2']])
})

test('a component that reads meta does not render for new rows', async () => {
  const { seen, refetch } = await watch(({ meta }) => meta?.total)
  await refetch({ data: [article(2)] })
  await refetch({ meta: { total: 2 } })
  expect(seen).toEqual([2])
})

test('a component that reads isFetching hears of a refetch', async () => {
  const { seen, refetch } = await watch(({ isFetching }) => isFetching)
  await refetch()
  expect(seen).toEqual([true, false])
})

test('an event handler that is the first to read data gets what is current', async () => {
  const { seen, refetch, result } = await watch(({ status }) => status)
  await refetch({ data: [article(2)] })
  expect(seen).toEqual([])
  expect(titles(result.current.data)).toEqual(['Article 2'])
})

test('notifyOnChangeProps wins over what is read', async () => {
  const { seen, refetch } = await watch(({ data }) => titles(data), { notifyOnChangeProps: ['status'] })
  await refetch({ data: [article(2)] })
  expect(seen).toEqual([])
})

test("so does the app's default of 'all'", async () => {
  const app = createApp({ queryClient: queryClientWith({ notifyOnChangeProps: 'all' }) })
  const { seen, refetch } = await watch(({ status }) => status, {}, app)
  await refetch()
  expect(seen).toEqual(['success', 'success'])
})

describe('a total that the component has not read follows a delete', () => {
  async function evictOneOfThree(options) {
    const app = createApp()
    const results = []
    app.mount(() => {
      const page = app.usePage('articles', { page: { size: 2 }, ...options })
      results.push(page)
      return page.data
    })
    await server.answer('GET /articles', { data: [article(1), article(2)], meta: { total: 3 } })
    act(() => app.getCache(app.queryClient).evict('articles', '1'))
    return results
  }

  test.each([{}, { notifyOnChangeProps: ['data'] }])('for an event handler, with %j', async (options) => {
    const { total, pageCount } = (await evictOneOfThree(options)).at(-1)
    expect([total, pageCount]).toEqual([2, 1])
  })

  test('for a handler of an earlier render too', async () => {
    const [earlier, last] = (await evictOneOfThree()).slice(-2)
    expect([last.total, earlier.total]).toEqual([2, 2])
  })

  test('in the result of refetch', async () => {
    const { refetch } = (await evictOneOfThree()).at(-1)
    const refetched = refetch()
    await (await server.take('GET /articles')).refuse(400)
    expect((await refetched).total).toBe(2)
  })
})
