import { expect } from 'vitest'

export function checkRequest({ requests, writes, plan }, request) {
  const { write, url, body, page } = request
  expect(url.href + JSON.stringify(body), 'a temporary id on the wire').not.toMatch('sideload-temp')
  const open = requests.filter((one) => one !== request && one.write && !one.wasFrozen)
  expect(
    open.filter((one) => one.write === write).length,
    `other open requests for write ${write.mark}`,
  ).toBe(0)
  // With a slow storage, a write that began before the 429 may leave after it.
  if (!plan.isSlow)
    expect(Date.now(), 'the time of a request after a 429').not.toBeLessThan(page.pausedUntil ?? 0)
  if (write.kind === 'create')
    expect(Number(body.data.attributes.title), 'the title of a create').toBe(write.storedTitle)
  if (!write.isOffline) return

  const beside = open.find((one) => one.page === page && one.write.isOffline)
  expect(beside?.write.mark, `the write of the backlog that is open beside ${write.mark}`).toBeUndefined()
  // It may have been held up by a backoff, or by a write that another tab has, or has taken over. Coalescing gives up a write's place.
  const mayHoldUp = (one) =>
    one.hasBackedOff || one.isRetried || (plan.tabs > 1 && (one.tab !== write.tab || one.tab.page.wasFrozen))
  const mayBePassed = write.coalesces || writes.slice(0, write.mark + 1).some(mayHoldUp)
  const later = writes.slice(write.mark + 1).find((one) => one.tab === write.tab && one.url && !one.coalesces)
  if (!mayBePassed && !write.url)
    expect(later?.mark, `the write that was sent before ${write.mark}`).toBeUndefined()
}

/** A frozen page has no lock, unless it was frozen in the middle of a change to a slow storage. */
export function checkLocks({ tabs, origin, changes }) {
  for (const { page } of tabs.filter(({ page }) => page.isFrozen))
    if (!changes.some((one) => one.page === page))
      expect(origin.locksOf(page), 'the locks of a frozen page').toBe(0)
}

/** Nothing is applied twice that must not be, and nothing after a write to its resource that was made in sight of it. */
export function checkOrder({ server: { applied }, writes, plan }) {
  applied.forEach((mark, position) => {
    const write = writes[mark]
    const before = applied.slice(0, position).map((one) => writes[one])
    if (write.isOnce || (plan.hasKeys && !write.coalesces))
      expect(before.includes(write), `write ${mark} is applied twice`).toBe(false)
    const later = before.find(
      (one) =>
        one.mark > mark &&
        !write.isRetried &&
        write.subject !== undefined &&
        one.subject === write.subject &&
        (one.tab === write.tab || one.follows.includes(write)) &&
        // Updates that went as one request are tried again in parts if a page knows only some as its own.
        !(one.coalesces && write.coalesces),
    )
    expect(later?.mark, `the write that overtook ${mark}`).toBeUndefined()
  })
}

export async function checkEnd({ tabs, writes, server, origin }, finish) {
  const failed = tabs[0].shown.failed.map(({ id }) => id)
  for (const { shown } of tabs)
    expect([shown.waiting, shown.failed.map(({ id }) => id)]).toEqual([[], failed])

  for (const write of writes.filter(({ id }) => id)) {
    // A later one that is stored may have taken it along, or taken its place, and is checked in its turn.
    const isCarried =
      write.coalesces &&
      writes
        .slice(write.mark + 1)
        .some((one) => one.coalesces && one.id && one.resourceId === write.resourceId)
    // Nothing is left to delete where another write has done it.
    const isMoot = write.deletes && write.url && server.read(write.url).status === 404
    const ofResource = writes.filter(({ resourceId }) => resourceId === write.resourceId)
    const create = ofResource.find(({ kind, isOnce }) => isOnce && ['create', 'tag'].includes(kind))
    const isMerged = write.coalesces && create?.storedTitle >= write.mark
    const isUndone =
      create && !server.applied.includes(create.mark) && ofResource.some(({ deletes }) => deletes)
    const isAccounted =
      server.applied.includes(write.mark) ||
      isCarried ||
      isMoot ||
      isMerged ||
      isUndone ||
      failed.includes(write.id) ||
      write.error
    expect(Boolean(isAccounted), `write ${write.mark} is applied, in failed, or refused to its caller`).toBe(
      true,
    )
  }
  for (const { error } of tabs[0].shown.failed) {
    const create = writes.find(
      ({ kind, resourceId }) => kind === 'create' && error.message.includes(`${resourceId} is a temp`),
    )
    expect(server.applied, 'the creates whose real ids were forgotten').not.toContain(create?.mark)
  }
  for (const { mark, isTold, tab } of writes)
    expect(isTold || tab.page.isClosed, `the caller of write ${mark} has been told`).toBe(true)
  checkLastTitles({ writes, server })

  for (const { queryClient } of tabs) void queryClient.invalidateQueries()
  for (const { discard } of tabs.at(-1).shown.failed) discard()
  await finish()
  const rowsOf = (articles) => articles.map(({ id, title, $pending }) => [id, title, $pending])
  const expected = server.read(new URL('http://localhost/articles')).body.data
  for (const { shown } of tabs)
    expect(rowsOf(shown.articles)).toEqual(
      rowsOf(expected.map(({ id, attributes }) => ({ id, ...attributes, $pending: false }))),
    )
  // A crash can leave the count of a shelf, until that is next used.
  expect([...origin.data.values()].filter(isNaN), 'what is left in the storage').toEqual([])
}

/** Of the updates that one page has coalesced, the last that was applied is the latest. */
function checkLastTitles({ writes, server }) {
  const last = new Map()
  for (const write of server.applied.map((mark) => writes[mark])) last.set(write.subject, write)
  for (const write of [...last.values()].filter(({ coalesces, isRetried }) => coalesces && !isRetried)) {
    const newer = writes.find(
      ({ mark, tab, subject, isAnswered }) =>
        mark > write.mark && tab === write.tab && subject === write.subject && isAnswered,
    )
    expect(newer?.mark, `the write that ${write.mark} has undone`).toBeUndefined()
  }
}
