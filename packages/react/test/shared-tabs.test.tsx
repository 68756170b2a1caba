import { describe, expect, test } from 'vitest'
import { article } from '../../core/test/wire'
import { flush, heldServer } from './held-server'
import { quietApp } from './reload'
import { titles } from './screen'
import { mountAll, mutate } from './writing'

const server = heldServer()

/** Copies each added, fetched and removed query to the other tab, as `broadcastQueryClient` does. */
function share(apps) {
  const channel = { messages: 0 }
  let isApplying = false
  for (const [{ queryClient: from }, { queryClient: to }] of [apps, apps.toReversed()]) {
    from.getQueryCache().subscribe(({ type, action, query: { queryKey, queryHash, state } }) => {
      if (isApplying || !(type === 'added' || type === 'removed' || action?.type === 'success')) return
      // Past this, the tabs are taken to go on for ever.
      if (++channel.messages > 200) return
      const copy = structuredClone(state)
      setTimeout(() => {
        const cache = to.getQueryCache()
        const query = cache.get(queryHash)
        isApplying = true
        if (type === 'removed' && query) cache.remove(query)
        if (type !== 'removed' && !query) cache.build(to, { queryKey, queryHash }, copy)
        if (type === 'updated' && query) query.setState(copy)
        isApplying = false
      })
    })
  }
  return channel
}

/** Has every tab free what it does not need, and lets the messages that follow arrive. */
async function settle(apps) {
  for (let round = 0; round < 3; round++) {
    for (const app of apps) void app.cache.size
    await flush()
  }
}

describe('two tabs that share their queries', () => {
  test.each([1, 2])(
    'go quiet and agree after %i writes in one, where only the other has an older list',
    async (count) => {
      const reader = mountAll(({ useCollection }) => ({ feed: useCollection('articles') }), {
        app: quietApp(),
      })
      await server.answer('GET /articles', { data: [article(1), article(2)] })
      const writer = mountAll(({ useMutation }) => ({ update: useMutation('articles', 'update') }), {
        app: quietApp(),
      })
      const apps = [reader.app, writer.app]
      const channel = share(apps)

      for (let id = 1; id <= count; id++) {
        await mutate(writer.ui.update, { id: String(id), title: 'Edited' })
        await server.answer(`PATCH /articles/${id}`)
      }
      await settle(apps)
      const { messages } = channel
      await settle(apps)
      expect(channel.messages).toBe(messages)
      expect(messages).toBeLessThan(30)
      expect(titles(reader.ui.feed.data)).toEqual(['Edited', count === 2 ? 'Edited' : 'Article 2'])
    },
  )
})
