/** Forgets the server's data, the cache, the outbox and the conditions. */
export async function resetDemo(): Promise<void> {
  await caches.delete('covers')
  // At the last moment, as the cache is saved when the page goes.
  addEventListener('pagehide', () => localStorage.clear())
  location.assign('/')
}
