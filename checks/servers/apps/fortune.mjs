// The blog on Fortune, in memory. Usage: node fortune.mjs <port>
import fortune from 'fortune'
import fortuneHTTP from 'fortune-http'
import jsonApi from 'fortune-json-api'
import { createServer } from 'node:http'

function checkTitle(_context, record, update) {
  if ((update?.replace ?? record).title?.length > 100) {
    // Fortune copies an error's own members into the error object.
    throw Object.assign(new fortune.errors.BadRequestError('is too long'), {
      source: { pointer: '/data/attributes/title' },
    })
  }
  return update ?? record
}

const store = fortune(
  {
    article: {
      title: String,
      section: String,
      publishedAt: Date,
      author: ['person', 'articles'],
      copyEditor: 'person',
      comments: [['comment'], 'article'],
      tags: [['tag'], 'articles'],
    },
    person: { firstName: String, articles: [['article'], 'author'] },
    comment: { body: String, article: ['article', 'comments'], author: 'person' },
    tag: { name: String, articles: [['article'], 'tags'] },
  },
  { hooks: { article: [checkTitle] } },
)

const listener = fortuneHTTP(store, { serializers: [[jsonApi, { prefix: '/api' }]] })
// The listener answers an error, and then rejects with it too.
createServer((request, response) => listener(request, response).catch(() => {})).listen(
  Number(process.argv[2]),
  '127.0.0.1',
)
