import { describe, expect, test, vi } from 'vitest'
import { failureOf, idsOf, reply } from '../../test/fake-api'
import { articleWith, person, presetApi, tag } from '../../test/preset-api'
import { django, fortune, laravel } from './index'

describe.each([django, laravel])('with %o, links that an answer is silent on', (preset) => {
  const update = async (answers, options = {}) => {
    const { client, lines } = presetApi(preset)(answers, options)
    const { data } = await client.update('articles', { id: '1', tags: ['2'] })
    return { ids: idsOf(data.tags), reads: lines().slice(1) }
  }

  test('show as the server has them', async () => {
    expect(await update([articleWith(), { data: [tag('9')] }])).toEqual({
      ids: ['9'],
      reads: ['GET /articles/1/relationships/tags'],
    })
  })

  test.each([
    ['cannot be read', reply.bind(null, 404)],
    ['come in pages', () => ({ data: [tag('9')], links: { next: '?page=2' } })],
  ])('show as they were sent if they %s', async (_, answer) => {
    const onError = vi.fn()
    expect((await update([articleWith(), answer()], { onError })).ids).toEqual(['2'])
    expect(onError).not.toHaveBeenCalled()
  })

  test('are the only ones that are read back', async () => {
    expect(await update([articleWith({ tags: { data: [] } })])).toEqual({ ids: [], reads: [] })
  })
})

describe('include on a write that the server ignores', () => {
  const saved = {
    ...articleWith({ 'copy-editor': { data: person('9') } }),
    included: [{ ...person('9'), attributes: { 'first-name': 'Ada' } }],
  }

  test.each([
    ['update', { id: '1', copyEditor: '9' }, 204, undefined],
    ['create', { copyEditor: '9' }, 201, articleWith()],
  ])('is read after the %s', async (action, input, status, body) => {
    const { client, lines } = presetApi(fortune)([reply(status, body), saved])
    const result = await client[action]('articles', input, { include: ['copyEditor'] })
    expect(result).toMatchObject({ status, data: { copyEditor: { firstName: 'Ada' } } })
    expect(lines()[1]).toBe('GET /articles/1?include=copy-editor')
  })

  test('does not fail the write if it cannot be read', async () => {
    const { client } = presetApi(fortune)([reply(204), reply(500)])
    const { data } = await client.update('articles', { id: '1', title: 'x' }, { include: ['copyEditor'] })
    expect(data.title).toBe('x')
  })

  const updateWith = (onRead, signal) => {
    const headers = ({ method }) => (method === 'GET' ? onRead() : {})
    const { client } = presetApi(fortune)([reply(204)], { headers })
    return client.update('articles', { id: '1', title: 'x' }, { include: ['copyEditor'], signal })
  }

  test('does not fail the write if `headers` has no token for the read', async () => {
    const { data } = await updateWith(() => Promise.reject(new TypeError('No token')))
    expect(data.title).toBe('x')
  })

  test.each([undefined, new Error('Left the page'), 'unmounted'])(
    'can be aborted with %s',
    async (reason) => {
      const controller = new AbortController()
      const error = await failureOf(updateWith(() => controller.abort(reason), controller.signal))
      expect(error).toBe(controller.signal.reason)
    },
  )
})
