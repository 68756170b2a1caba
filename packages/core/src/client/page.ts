import { toList } from '../document/linkage'
import type { LooseResource } from '../schema/resource-type'
import type { AnySchema, Schema } from '../schema/types'
import { neighbour, type Fetched } from './reads'
import { withHidden, type HiddenMembers, type LooseResult, type ReadResult } from './results'

/** A list before and after a page was added to it. */
export interface Appended<Item> {
  readonly old: readonly Item[]
  /** The page's resources that were not in the list yet. */
  readonly added: readonly Item[]
  readonly all: readonly Item[]
}

/** One page of a list. `for await` yields its resources, and then those of every later page, each once. */
export interface Page<S extends AnySchema, Item> extends ReadResult<S, readonly Item[]>, AsyncIterable<Item> {
  /** How many resources the server has in the whole list, if it says. */
  readonly total: number | undefined
  readonly hasNext: boolean
  readonly hasPrevious: boolean
  /** Each of these four resolves to another page, or to `null` when there is none. */
  next(): Promise<this | null>
  previous(): Promise<this | null>
  first(): Promise<this | null>
  last(): Promise<this | null>
  /** Adds the next page to this one's `data`. At the end of the list it adds nothing. */
  appendNext(): Promise<Appended<Item>>
}

type LoosePage = Page<Schema, LooseResource>

type Loaded = Fetched & Pick<HiddenMembers, 'headers'>

export interface PageSource {
  fetch(url?: string): Promise<Loaded>
  read(fetched: Fetched): LooseResult
  totalOf(fetched: Fetched): number | undefined
  /** What a result hides that holds these pages. */
  hiddenOf(pages: readonly Loaded[]): HiddenMembers
}

/** `earlier` are the pages that led here by `next`, which a link must not lead back to. */
export function createPage(source: PageSource, fetched: Loaded, earlier: readonly Fetched[] = []): LoosePage {
  // Only their URLs matter, and a long walk must not hold every document.
  let trail = [...earlier, { ...fetched, document: {} }]
  const held = [fetched]
  let appending: Promise<Appended<LooseResource>> | undefined

  const open = async (url: string | undefined, from?: readonly Fetched[]): Promise<LoosePage | null> =>
    url ? createPage(source, await source.fetch(url), from) : null

  const append = async (): Promise<Appended<LooseResource>> => {
    const old = page.data
    const url = neighbour(trail, 'next')
    if (!url) return { old, added: [], all: old }
    const next = await source.fetch(url)
    const { data, included, ...top } = source.read(next)
    const added = unseen(rowsOf(data), old)
    const all = old.concat(added)
    trail = [...trail, { ...next, document: {} }]
    Object.assign(page, top, {
      data: all,
      total: source.totalOf(next) ?? page.total,
      included: page.included.concat(unseen(included, page.included)),
      hasNext: neighbour(trail, 'next') !== undefined,
    })
    held.push(next)
    withHidden(page, source.hiddenOf(held))
    return { old, added, all }
  }

  const result = source.read(fetched)
  const members: Omit<LoosePage, 'headers'> = {
    ...result,
    data: rowsOf(result.data),
    total: source.totalOf(fetched),
    hasNext: neighbour(trail, 'next') !== undefined,
    hasPrevious: neighbour([fetched], 'previous') !== undefined,
    reload: async () => (await open(fetched.url, earlier))!,
    next: () => open(neighbour(trail, 'next'), trail),
    previous: () => open(neighbour([fetched], 'previous')),
    first: () => open(fetched.first),
    last: () => open(fetched.last),
    appendNext: () => (appending ??= append().finally(() => (appending = undefined))),
    async *[Symbol.asyncIterator]() {
      const seen = new Set<string>()
      for (let current: LoosePage | null = page; current; current = await current.next()) {
        for (const resource of current.data) {
          if (seen.has(resource.$key)) continue
          seen.add(resource.$key)
          yield resource
        }
      }
    },
  }
  const page = withHidden(members, source.hiddenOf(held)) as LoosePage
  return page
}

function rowsOf(data: unknown): readonly LooseResource[] {
  return toList(data as readonly LooseResource[] | null | undefined)
}

function unseen(resources: readonly LooseResource[], known: readonly LooseResource[]): LooseResource[] {
  const keys = new Set(known.map(({ $key }) => $key))
  return resources.filter(({ $key }) => !keys.has($key))
}
