// Fortune, a JSON:API server that is not ours, behind a proxy that can cut connections. Both listen on 127.0.0.1.
// Fortune has neither idempotency keys nor a rate limit, so the proxy adds them, as a gateway would.

import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { app } from '../installed-app'

const require = createRequire(join(app, 'package.json'))
const fortune = require('fortune')

async function serve(listener) {
  const server = createServer(listener)
  server.keepAliveTimeout = 0
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/** It starts with the article "sweep". Titles are unique with `hasUniqueTitles`, and `lock` is a lock version. */
async function startFortune({ hasUniqueTitles }) {
  const { ConflictError, BadRequestError } = fortune.errors
  async function checkArticle({ transaction }, record, update) {
    if (update) {
      if (update.replace.lock !== undefined && update.replace.lock !== record.lock)
        throw new ConflictError('Someone else has saved it')
      return { ...update, replace: { ...update.replace, lock: record.lock + 1 } }
    }
    const isNew = !record.lock
    if (isNew && hasUniqueTitles) {
      const same = await transaction.find('article', null, { match: { title: record.title } })
      if (same.length > 0) throw new BadRequestError('That title is taken')
    }
    return { ...record, lock: 1 }
  }
  const store = fortune(
    {
      article: { title: String, lock: Number, comments: [['comment'], 'article'] },
      comment: { body: String, article: ['article', 'comments'] },
    },
    { hooks: { article: [checkArticle] }, adapter: [fortune.adapters.memory, { recordsPerType: 0 }] },
  )
  await store.create('article', { id: 'a', title: 'sweep' })
  const listener = require('fortune-http')(store, {
    serializers: [[require('fortune-json-api'), { prefix: '/api' }]],
  })
  // The listener answers an error, and then rejects with it too.
  const origin = await serve((request, response) => listener(request, response).catch(() => {}))
  return { origin, find: async (type) => [...((await store.find(type)).payload?.records ?? [])] }
}

export async function startServers({ hasUniqueTitles = false, writesPerSecond = Infinity } = {}) {
  const { origin: upstream, find } = await startFortune({ hasUniqueTitles })
  const proxy = {
    /**
     * `'before'` cuts every write's connection before Fortune has the request. `'after'` cuts the next one once Fortune
     * has applied it, and goes on as `'before'`. `'once after'` goes on with no cuts.
     */
    cuts: undefined,
    /** Every request that writes, as it came to the proxy. */
    writes: [],
    mostOpen: 0,
  }
  const responsesByKey = new Map()
  let open = 0
  let passedAt = []

  async function forward({ method, url, headers }, body) {
    const init = {
      method,
      body: body || undefined,
      headers: { accept: headers.accept, 'content-type': 'application/vnd.api+json' },
    }
    const response = await fetch(upstream + url, init)
    return { status: response.status, body: await response.text() }
  }

  async function forwardOnce(request, body) {
    const key = request.headers['idempotency-key']
    const first = responsesByKey.get(key)
    if (first) return first.body === body ? (first.response ?? { status: 409 }) : { status: 422 }
    const own = { body }
    if (key) responsesByKey.set(key, own)
    own.response = await forward(request, body)
    return own.response
  }

  /** Resolves to the response, or to nothing for a cut. */
  async function write(request, body) {
    const { cuts } = proxy
    proxy.writes.push({ method: request.method, data: body && JSON.parse(body).data })
    if (cuts === 'before') return undefined
    passedAt = passedAt.filter((time) => time > Date.now() - 1000)
    if (passedAt.length >= writesPerSecond) return { status: 429, headers: { 'retry-after': '1' } }
    passedAt.push(Date.now())
    if (cuts) proxy.cuts = cuts === 'after' ? 'before' : undefined
    proxy.mostOpen = Math.max(proxy.mostOpen, ++open)
    const response = await forwardOnce(request, body).finally(() => open--)
    return cuts ? undefined : response
  }

  const origin = await serve(async (request, outgoing) => {
    const { pathname } = new URL(request.url, upstream)
    if (!pathname.startsWith('/api')) {
      const file = pathname.startsWith('/assets/') ? pathname : 'index.html'
      outgoing.setHeader('content-type', file.endsWith('.js') ? 'text/javascript' : 'text/html')
      return outgoing.end(
        pathname === '/elsewhere' ? '<p>Elsewhere' : await readFile(join(app, 'fortune/dist', file)),
      )
    }
    const body = await text(request)
    const response = await (request.method === 'GET' ? forward(request) : write(request, body))
    if (!response) return outgoing.destroy()
    outgoing.writeHead(response.status, { 'content-type': 'application/vnd.api+json', ...response.headers })
    outgoing.end(response.body)
  })
  return { origin, proxy, find }
}
