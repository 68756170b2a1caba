import { expect, test } from 'vitest'
import { failureOf, fakeApi } from '../../test/fake-api'
import { SideloadError } from '../document/errors'
import { connectionOf } from './connection'
import { planAction } from './write-plan'

const cycle = {}
cycle.self = cycle

const act = (client, request) =>
  planAction(
    connectionOf(client),
    'tags',
    { id: '1' },
    { method: 'POST', expected: {}, ...request },
    { path: 'a' },
    (one) => one,
  )

test.each([
  ['client.request', (client) => client.request('POST', 'tags', { body: { meta: { count: 1n } } })],
  ['an action', async (client) => act(client, { body: cycle })],
  ['the optimistic fields of an action', async (client) => act(client, { expected: { count: 1n } })],
])('what JSON cannot hold is refused unsent as bad input: %s', async (_, call) => {
  const { client, requests } = fakeApi([], { schema: undefined })
  const error = await failureOf(call(client))
  expect(error).toBeInstanceOf(SideloadError)
  expect(error.message).toContain('the input cannot be written as JSON')
  expect(requests).toEqual([])
})

test("a file that an adapter puts in a write's JSON is refused", async () => {
  const adapter = (request, server) => server.send({ ...request, body: { photo: new Blob(['a']) } })
  const { client, requests } = fakeApi([], { adapter })
  await expect(client.delete('tags', { id: '1' })).rejects.toThrow('"photo" is a file')
  expect(requests).toEqual([])
})
