import { expect, jest, test } from '@jest/globals'
import { createMockApi } from '@sideload/core/testing'
import { client, schema } from './api'

// Node's Response and jsdom's classes are of different realms, in which `instanceof` fails.

function mockApi() {
  const api = createMockApi({
    schema,
    baseUrl: '/api',
    data: { people: [{ id: '1', name: 'Ada' }] },
    validate: { people: ({ name }) => ({ name: !name && 'is blank' }) },
    routes: { 'POST portraits': () => {} },
  })
  jest.spyOn(globalThis, 'fetch').mockImplementation(api.fetch)
  return api
}

test('a refusal has its field errors', async () => {
  mockApi()
  await expect(client.update('people', { id: '1', name: '' })).rejects.toMatchObject({
    status: 422,
    fieldErrors: { name: ['is blank'] },
  })
})

test('an upload reaches the mock', async () => {
  const api = mockApi()
  const body = new FormData()
  body.set('file', new File(['pixels'], 'ada.png'))
  await client.request('POST', 'portraits', { body })
  expect((api.requests[0]?.body as FormData).get('file')).toMatchObject({ name: 'ada.png', size: 6 })
})
