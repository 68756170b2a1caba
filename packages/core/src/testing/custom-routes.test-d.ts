import { expectTypeOf, test } from 'vitest'
import { blog as schema } from '../../test/blog'
import { createMockApi, type MockApi, type MockRoute } from './index'

test('a handler knows the parameters of its path, and the schema', () => {
  const me: MockRoute<typeof schema> = ({ db }) => db.get('people', '1')
  const api = createMockApi({
    schema,
    baseUrl: '/api',
    routes: {
      'GET me': me,
      'POST articles/{id}/tags/{tag}': async ({ params, db }) => {
        expectTypeOf(params).toEqualTypeOf<{ readonly id: string; readonly tag: string }>()
        return db.update('articles', { id: params.id, tags: [params.tag] })
      },
      // @ts-expect-error A document is no resource.
      'GET stats': () => ({ meta: {} }),
    },
  })
  expectTypeOf(api).toEqualTypeOf<MockApi<typeof schema>>()
})
