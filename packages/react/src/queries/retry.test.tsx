import { JsonApiError, NetworkError } from '@sideload/core'
import { act } from '@testing-library/react'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { article } from '../../../core/test/wire'
import { createApp } from '../../test/app'
import { heldServer } from '../../test/held-server'
import { openPage } from '../../test/offline-app'
import { createOrigin } from '../../test/origin'
import { queryClientWith } from '../../test/screen'

const server = heldServer()

function read(options, queryClient) {
  const { mount, useResource } = createApp({ queryClient })
  return mount(() => ({ ...useResource('articles', '1', { retryDelay: 0, ...options }) })).result
}

test.each([408, 429, 500, 503])('a read that gets %i is tried again', async (status) => {
  const result = read()
  await (await server.take('GET /articles/1')).refuse(status)
  await server.answer('GET /articles/1', { data: article(1) })
  expect(result.current.data.id).toBe('1')
})

test.each([400, 401, 403, 404, 422])('a read that gets %i is not', async (status) => {
  const result = read()
  await (await server.take('GET /articles/1')).refuse(status)
  expect(result.current.error).toBeInstanceOf(JsonApiError)
  expect(await server.untaken()).toEqual([])
})

test('a read that gets no response is tried three more times', async () => {
  const result = read()
  for (let attempt = 0; attempt < 4; attempt++) await (await server.take('GET /articles/1')).drop()
  expect(result.current.error).toBeInstanceOf(NetworkError)
  expect(await server.untaken()).toEqual([])
})

test("the hook's own retry wins", async () => {
  const result = read({ retry: 1 }, queryClientWith({ retry: false }))
  await (await server.take('GET /articles/1')).refuse(404)
  await (await server.take('GET /articles/1')).refuse(404)
  expect(result.current.status).toBe('error')
})

test("so does the app's default", async () => {
  const result = read({}, queryClientWith({ retry: false }))
  await (await server.take('GET /articles/1')).refuse(503)
  expect(result.current.status).toBe('error')
})

describe('the wait', () => {
  /** The times, in seconds from the start, at which a server that always responds with 503 is asked within `seconds`. */
  async function attempts(seconds, headers, options) {
    vi.useFakeTimers({ now: new Date('2030-01-01T00:00:00Z') })
    onTestFinished(() => void vi.useRealTimers())
    const start = Date.now()
    const times = []
    const fetch = async () => {
      times.push((Date.now() - start) / 1000)
      return new Response(null, { status: 503, headers })
    }
    const { mount, useCollection } = createApp({ fetch })
    mount(() => useCollection('articles', options))
    await act(() => vi.advanceTimersByTimeAsync(seconds * 1000))
    return times
  }

  test.each([2000, () => 2000])('also holds back a poll, after the last try', async (refetchInterval) => {
    const options = { retry: false, refetchInterval }
    expect(await attempts(12, { 'Retry-After': '5' }, options)).toEqual([0, 5, 10])
    expect(await attempts(5, { 'Retry-After': '1' }, options)).toEqual([0, 2, 4])
  })

  test('starts no polling', async () => {
    const options = { retry: false, refetchInterval: () => false }
    expect(await attempts(12, { 'Retry-After': '5' }, options)).toEqual([0])
  })

  test('doubles from one second', async () => {
    expect(await attempts(60)).toEqual([0, 1, 3, 7])
  })

  test("is the app's retryDelay where it has one", async () => {
    expect(await attempts(60, {}, { retryDelay: (failures) => 5000 * (failures + 1) })).toEqual([
      0, 5, 15, 30,
    ])
  })

  test('is what Retry-After says in seconds, if that is longer', async () => {
    expect(await attempts(100, { 'retry-after': '45' }, { retryDelay: 1000 })).toEqual([0, 45, 90])
  })

  test.each([
    ['0', [0, 1, 3, 7]],
    ['2', [0, 2, 4, 8]],
    ['Mon, 01 Jan 2001 00:00:00 GMT', [0, 1, 3, 7]],
  ])('is not cut short by Retry-After: %s', async (header, times) => {
    expect(await attempts(60, { 'retry-after': header })).toEqual(times)
  })

  test('of a write in an outbox is not cut short by Retry-After: 0', async () => {
    const fetch = vi.fn(async () => new Response(null, { status: 503, headers: { 'retry-after': '0' } }))
    const { ui } = await openPage(createOrigin(), { fetch, retryDelay: 1000 })
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    act(() => ui.update.mutate({ id: '1', title: 'Edited' }))
    await act(() => vi.advanceTimersByTimeAsync(2500))
    expect(fetch).toHaveBeenCalledTimes(3)
  })

  test('lasts until the date in Retry-After', async () => {
    expect(await attempts(60, { 'retry-after': 'Tue, 01 Jan 2030 00:00:20 GMT' }, { retry: 1 })).toEqual([
      0, 20,
    ])
  })

  test('does not shrink to nothing when Retry-After is longer than a timer can be', async () => {
    expect(await attempts(3600, { 'retry-after': '999999999' })).toEqual([0])
  })
})
