import { isObject } from '../core'
import { Failure } from '../findings/failure'
import type { Sample } from '../findings/findings'
import type { Notes } from '../findings/notes'
import { isNamedAfter, segmentsNaming, segmentsOf } from '../findings/paths'
import { Refusal, type Origin } from '../input/http'
import { allResourcesOf, entriesOf, isSampleDocument, linkOf, primaryOf, resourcesIn } from './resources'
import type { SampledResource } from './resources'
import { collectionsOf } from './routes'

export const DEFAULT_MAX_REQUESTS = 100

/** How many resources are asked for one relationship, while all the answers are empty. */
const TRIES_PER_RELATIONSHIP = 3

const PAGE_LINKS = ['self', 'first', 'prev', 'next', 'last', 'related', 'describedby']

/** In the order in which they are sent, so that a low limit costs depth before it costs whole types. */
const PURPOSES = ['index', 'collection', 'relationship', 'next page'] as const

type Fetched = Sample & { readonly url: URL }

interface Visit {
  readonly url: URL
  readonly purpose: (typeof PURPOSES)[number]
  /** What progress and the report call it, as its URL may hold an id. */
  readonly label: string
  /** No link leads there, so a refusal is no news. */
  readonly isGuess?: boolean
}

export interface CrawlOptions {
  readonly origin: Origin
  readonly maxRequests: number
  readonly notes: Notes
  readonly showProgress: (line: string) => void
}

/** `first`, and more samples from the same server. Requests go one by one, so the same server gives the same result. */
export async function crawl(first: Fetched, options: CrawlOptions): Promise<Sample[]> {
  const { origin, maxRequests, notes, showProgress } = options
  const samples: Sample[] = [first]
  const plan = new Plan(first.url, options)
  plan.learn(first, 'collection')

  for (let count = 1, visit = plan.next(); visit; count++, visit = plan.next()) {
    if (count > maxRequests) {
      for (; visit; visit = plan.next())
        notes.add(
          'skipped',
          `Sampling stopped after ${maxRequests} requests. Raise --max-requests`,
          visit.label,
        )
      break
    }
    showProgress(`Sampling ${visit.label} (request ${count} of at most ${maxRequests})`)
    try {
      const { content } = await origin.get(visit.url, { isApi: true, name: visit.label })
      const isIndex = visit.purpose === 'index' && isObject(content)
      if (!isSampleDocument(content) && !isIndex) throw new Failure(visit.label, 'the answer is not JSON:API')
      const sample = { url: visit.url, document: content }
      if (isSampleDocument(content)) samples.push(sample)
      plan.learn(sample, visit.purpose, visit.label)
    } catch (error) {
      if (!(error instanceof Failure)) throw error
      if (error instanceof Refusal && error.status === 429) {
        notes.add('skipped', 'Sampling stopped, as the server answered 429 Too Many Requests', visit.label)
        break
      }
      if (!visit.isGuess) notes.add('skipped', 'A request for samples failed', error.message)
    }
  }
  return samples
}

/** What is still worth asking for. */
class Plan {
  readonly #options: CrawlOptions
  readonly #visits: Visit[] = []
  readonly #planned = new Set<string>()
  /** The types whose collection has been planned. */
  readonly #listed = new Set<string>()
  /** The relationships whose targets are known. */
  readonly #settled = new Set<string>()
  readonly #tries = new Map<string, number>()
  #base: URL | undefined

  constructor(start: URL, options: CrawlOptions) {
    this.#options = options
    this.#planned.add(withoutSlash(start))
  }

  next(): Visit | undefined {
    for (const purpose of PURPOSES) {
      const index = this.#visits.findIndex(
        (visit) => visit.purpose === purpose && !this.#settled.has(visit.label),
      )
      if (index >= 0) return this.#visits.splice(index, 1)[0]
    }
    return undefined
  }

  learn(sample: Fetched, purpose: Visit['purpose'], label?: string): void {
    const { document, url } = sample
    const primary = primaryOf(document)
    if (purpose === 'relationship' && primary.length > 0) this.#settled.add(label!)
    if (primary.length === 0 && (purpose === 'index' || label === undefined)) this.#learnIndex(sample)
    if (primary.length === 0 && purpose === 'collection' && label !== undefined)
      this.#options.notes.add('skipped', 'The collection is empty, so there is nothing to learn from', label)

    const resources = allResourcesOf(document)
    for (const resource of resources) this.#learnCollection(resource, sample, purpose === 'relationship')
    for (const resource of resources) this.#learnRelationships(resource, url)
    if (!this.#base) this.#learnBase(url, 1)

    const next = linkOf(document, 'next', url)
    if (next && purpose === 'collection' && primary[0])
      this.#add({ url: next, purpose: 'next page', label: `more ${primary[0].type}` })
  }

  /** An API's root may link to each of its collections. */
  #learnIndex({ document, url }: Fetched): void {
    for (const [name] of entriesOf(document.links).filter(([name]) => !PAGE_LINKS.includes(name))) {
      const link = linkOf(document, name, url)
      if (!link) continue
      this.#base ??= url
      this.#listed.add(name)
      this.#add({ url: link, purpose: 'collection', label: name })
    }
  }

  #learnCollection(resource: SampledResource, sample: Sample, isRelated: boolean): void {
    const { type } = resource
    if (this.#listed.has(type)) return
    const collections = collectionsOf(resource, sample, isRelated)
    const url = collections.find(({ pathname }) => isNamedAfter(pathname, type)) ?? collections[0]
    if (!url) return this.#guessCollection(type)
    this.#listed.add(type)
    this.#add({ url, purpose: 'collection', label: type })
    if (!this.#base && this.#options.origin.has(url))
      this.#learnBase(url, segmentsNaming(url.pathname, type) || 1)
  }

  #learnBase(collection: URL, depth: number): void {
    this.#base = new URL(collection.origin)
    this.#base.pathname = segmentsOf(collection.pathname).slice(0, -depth).join('/')
    this.#add({ url: this.#base, purpose: 'index', label: "the API's root", isGuess: true })
  }

  #guessCollection(type: string): void {
    if (!this.#base || this.#listed.has(type) || !/^\w[\w-]*$/.test(type)) return
    const url = new URL(this.#base.origin)
    url.pathname = [...segmentsOf(this.#base.pathname), type.replace('--', '/')].join('/')
    this.#add({ url, purpose: 'collection', label: type, isGuess: true })
  }

  #learnRelationships(resource: SampledResource, base: URL): void {
    for (const [key, relationship] of entriesOf(resource.relationships)) {
      const label = `${resource.type}.${key}`
      const data = isObject(relationship) ? relationship.data : undefined
      const targets = resourcesIn(data).map(({ type }) => type)
      const unlisted = targets.filter((type) => !this.#listed.has(type))
      for (const type of new Set(unlisted)) this.#guessCollection(type)
      if (targets.length > 0 && unlisted.length === 0) this.#settled.add(label)

      const url = linkOf(relationship, 'related', base)
      const tries = this.#tries.get(label) ?? 0
      const mayTell = data === undefined || unlisted.length > 0
      if (!url || !mayTell || tries >= TRIES_PER_RELATIONSHIP) continue
      if (this.#add({ url, purpose: 'relationship', label })) this.#tries.set(label, tries + 1)
    }
  }

  #add(visit: Visit): boolean {
    if (!this.#options.origin.has(visit.url)) {
      this.#options.notes.add('skipped', 'A link to another origin is not followed', visit.url.origin)
      return false
    }
    if (this.#planned.has(withoutSlash(visit.url))) return false
    this.#planned.add(withoutSlash(visit.url))
    this.#visits.push(visit)
    return true
  }
}

function withoutSlash({ pathname, search }: URL): string {
  return pathname.replace(/\/$/, '') + search
}
