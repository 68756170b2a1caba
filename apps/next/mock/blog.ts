import { JsonApiError } from '@sideload/core'
import { createMockApi, type MockApi, type MockRequest } from '@sideload/core/testing'
import { schema } from '../lib/schema'

const TITLES = ['Alder', 'Birch', 'Cedar', 'Dogwood', 'Elm', 'Fir', 'Ginkgo']

/** The session cookie is the person's id, which is enough for a mock. */
const personOf = ({ headers }: MockRequest): string | undefined =>
  /\bsession=(\w+)/.exec(headers.get('cookie') ?? '')?.[1]

/** The API behind the app: a blog that knows its reader by a cookie. */
export function createBlog(): MockApi<typeof schema> {
  return createMockApi({
    schema,
    baseUrl: '/api',
    data: {
      people: [
        { id: '1', name: 'Ada' },
        { id: '2', name: 'Grace' },
      ],
      articles: TITLES.map((title, index) => ({
        id: String(index + 1),
        title,
        body: `How to know the ${title.toLowerCase()} by its bark and its buds.`,
        author: String((index % 2) + 1),
      })),
      comments: [
        { id: '1', body: 'Is that the one by the river?', article: '1', author: '2' },
        { id: '2', body: 'The very same.', article: '1', author: '1' },
      ],
    },
    routes: {
      'GET me': ({ request, db }) => db.get('people', personOf(request) ?? '') ?? null,
      'GET sign-in': () =>
        new Response(null, {
          status: 303,
          headers: { location: '/', 'set-cookie': 'session=1; Path=/; HttpOnly' },
        }),
    },
    validate: {
      articles({ title }, { request }) {
        if (!personOf(request))
          throw new JsonApiError({ errors: [{ status: '401', detail: 'Sign in first' }] })
        return { title: title.length > 40 && 'A title has at most 40 characters' }
      },
    },
  })
}
