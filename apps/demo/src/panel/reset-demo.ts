/** Forgets the server's data, the cache, the outbox, the drafts and the conditions. */
export async function resetDemo(): Promise<void> {
  await caches.delete('covers')
  // At the last moment, as the cache is saved when the page goes.
  addEventListener('pagehide', () => {
    localStorage.clear()
    sessionStorage.clear()
  })
  location.assign('/')
}
