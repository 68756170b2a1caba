/**
 * What a history may play besides plain reads and writes, each with the chance that one history has it.
 * 0 switches a kind off. So does `SIDELOAD_WITHOUT=reload,clock`, and `SIDELOAD_ONLY=reload,clock` switches off the rest,
 * and gives those to every history.
 */
const CHANCES = {
  // Hooks
  mounting: 0.8, // Hooks mount, unmount and come back.
  firstLoads: 0.35, // The first hooks are still loading when the steps begin.
  sparse: 0.6, // A hook has `fields`.
  params: 0.5, // A list is narrowed by `params` in place of `filter`.
  relatedToOne: 0.8,
  relatedToMany: 0.8,
  usePage: 0.5,
  polling: 0.3,
  retries: 0.3, // A read is tried again after no answer, or after a 429 with `Retry-After`.
  batch: 0.3, // The client has `batch`, and several `useResource` hooks mount together.

  // Writes
  actions: 0.5, // A custom route changes a resource. The app guesses how rightly, wrongly, or not at all.
  coalesce: 0.35, // Updates that wait go as one request.
  delay: 0.3, // A write waits before it is sent, unless the page is hidden first.
  cancel: 0.3, // The app cancels a write, whose component has unmounted. It may be too late.

  // Partial linkage
  filteredIncludes: 0.4,
  pagedIncludes: 0.4,
  waysBack: 0.3, // An included resource links back only to what led to it, as on jsonapi-resources.
  changes: 0.7, // A to-many is written through `changes`, from what a hook shows.

  // The server
  accepted: 0.35, // A write is answered 202.
  emptyAtomic: 0.3, // An atomic request with a create is answered 204, so with no id.
  omittedNulls: 0.3,
  relatedLinks: 0.15, // Only the `related` link of a relationship works, and no route.
  cursors: 0.3, // No page links to the one before it.
  vanishingPages: 0.3, // A page with no rows is a 404, unless it is the first.
  cascades: 0.3, // A note is deleted with its subject.
  notFound: 0.6, // The client is told 404 of a resource that someone else deleted.

  // Other people
  pushes: 0.7,
  silentChanges: 0.6,
  busyServer: 0.12, // Someone changes an included relationship between any two reads.

  // The device
  reload: 0.35, // `dehydrate`, JSON, and a new QueryClient.
  loader: 0.5, // After a reload, a route loader fetches before any hook mounts.
  serverRender: 0.3, // What a server has rendered is hydrated into the running app.
  garbageCollection: 0.7,
  clock: 0.35, // It is set an hour ahead, an hour back, or right.
}

function namesIn(variable) {
  const names = process.env[variable]?.split(',').filter(Boolean)
  const unknown = names?.find((name) => !(name in CHANCES))
  if (unknown) throw new Error(`${variable}: expected some of ${Object.keys(CHANCES)}, got ${unknown}`)
  return names
}

const [only, without] = [namesIn('SIDELOAD_ONLY'), namesIn('SIDELOAD_WITHOUT')]

/** The kinds that are switched on, with their chances. */
export const KINDS = Object.entries(CHANCES)
  .filter(([name, chance]) => chance > 0 && (only?.includes(name) ?? true) && !without?.includes(name))
  .map(([name, chance]) => [name, only ? 1 : chance])

/** The kinds that one history has, and those of them that have happened in it. */
export class Kinds {
  played = new Set()
  #names

  constructor(names) {
    this.#names = names
  }

  has = (name) => this.#names.includes(name)

  /** To be asked at the moment when a kind would happen. */
  plays(name) {
    if (this.has(name)) this.played.add(name)
    return this.has(name)
  }
}
