import { getMember, isObject, type Members } from '../core'
import { Failure } from '../findings/failure'
import type { Notes } from '../findings/notes'
import { decodeSegment } from '../findings/paths'
import type { ReadNeighbour } from '../input/neighbours'
import type { Source } from '../input/parse'
import { scopedNodesOf, type Scope, type ScopedNode } from './scopes'

const MAX_DOCUMENTS = 2000

/** Every JSON:API description may refer to the specification's own schema, which says nothing of one API. */
const SPECIFICATION = /^https?:\/\/(www\.)?jsonapi\.org\//

/** A problem matters only if the reference is used. */
type Outcome = { readonly target: Members } | { readonly problem: string } | { readonly failure: Failure }

/**
 * The `$ref`s of a description. They are looked up and not written out in place, as a schema's identity and name
 * carry meaning, and as one bad reference must not cost the rest.
 */
export class References {
  readonly #root: Source
  readonly #readNeighbour: ReadNeighbour
  readonly #notes: Notes
  readonly #documents = new Map<string, Source | Failure | undefined>()
  readonly #nodes: ScopedNode[] = []
  readonly #scopesByUri = new Map<string, Scope>()
  /** The key of each schema that has an `$id` or an anchor, which is its name however it is referred to. */
  readonly #keys = new Map<Members, string>()
  readonly #outcomes = new Map<Members, Outcome>()
  readonly #names = new Map<Members, string>()
  readonly #mappings = new Map<Members, Map<string, Members>>()

  private constructor(root: Source, readNeighbour: ReadNeighbour, notes: Notes) {
    this.#root = root
    this.#readNeighbour = readNeighbour
    this.#notes = notes
  }

  static async load(root: Source, readNeighbour: ReadNeighbour, notes: Notes): Promise<References> {
    const references = new References(root, readNeighbour, notes)
    await references.#resolveAll()
    return references
  }

  /** What the `$ref` of `holder` names, if that can be had. */
  targetOf(holder: Members): Members | undefined {
    const outcome = this.#outcomes.get(holder)
    if (!outcome) return undefined
    const ref = String(holder.$ref ?? holder.$dynamicRef)
    if (holder.$dynamicRef)
      this.#notes.add('skipped', 'A $dynamicRef is read as its default', withoutSecrets(ref))
    if ('target' in outcome) return outcome.target
    if ('failure' in outcome) throw outcome.failure
    if (!SPECIFICATION.test(ref)) this.#notes.add('skipped', outcome.problem, withoutSecrets(ref))
    return undefined
  }

  /** A parameter, a response or the like, which may be a reference to one. */
  follow(value: unknown): Members {
    let current = isObject(value) ? value : {}
    while (this.#outcomes.has(current)) current = this.targetOf(current) ?? {}
    return current
  }

  /** The name under which a schema is referred to. */
  nameOf(schema: Members): string | undefined {
    return this.#names.get(schema)
  }

  /** For each Discriminator Object, the schema of each value. */
  get mappings(): ReadonlyMap<Members, ReadonlyMap<string, Members>> {
    return this.#mappings
  }

  cycleAt(ref: unknown): Failure {
    return new Failure(this.#root.name, `the $ref "${String(ref)}" is cyclic: it leads only back to itself`)
  }

  async #resolveAll(): Promise<void> {
    this.#documents.set(this.#root.url.href, this.#root)
    this.#index(this.#root)
    // The loop reaches the nodes of the documents that it opens.
    for (const { node, scope } of this.#nodes) {
      const ref = node.$ref ?? node.$dynamicRef
      if (typeof ref === 'string') this.#outcomes.set(node, await this.#resolve(ref, scope))
      if (isObject(node.discriminator)) await this.#resolveMapping(node.discriminator, scope)
    }
    for (const holder of this.#outcomes.keys()) {
      const chain = new Set([holder])
      for (const link of chain) {
        const outcome = this.#outcomes.get(link)
        if (!outcome || !('target' in outcome)) break
        if (chain.has(outcome.target)) throw this.cycleAt(link.$ref ?? link.$dynamicRef)
        chain.add(outcome.target)
      }
    }
  }

  #index(document: Source): void {
    for (const scoped of scopedNodesOf(document)) {
      const { node, key, scope } = scoped
      this.#nodes.push(scoped)
      if (node === document.content) this.#scopesByUri.set(document.url.href, scope)
      if (node === scope.source.content) this.#scopesByUri.set(scope.uri.href, scope)
      if (key !== '' && (node === scope.source.content || node.$anchor)) this.#keys.set(node, key)
    }
  }

  async #resolveMapping(discriminator: Members, scope: Scope): Promise<void> {
    const mapping = new Map<string, Members>()
    for (const [value, ref] of Object.entries(isObject(discriminator.mapping) ? discriminator.mapping : {})) {
      if (typeof ref !== 'string') continue
      const isName = !/[#/]|\.(json|ya?ml)$/.test(ref)
      const outcome = await this.#resolve(isName ? `#/components/schemas/${ref}` : ref, scope)
      if ('target' in outcome) mapping.set(value, outcome.target)
    }
    this.#mappings.set(discriminator, mapping)
  }

  async #resolve(ref: string, from: Scope): Promise<Outcome> {
    const [address = '', fragment = ''] = ref.split(/#(.*)/s)
    const scope = address === '' ? from : await this.#scopeAt(address, from)
    if (!scope) return { problem: "A $ref to another host, or out of the input's folder, is not followed" }
    if (scope instanceof Failure) return { failure: scope }
    const { source, anchors } = scope

    // Some generators leave out the first slash.
    const steps = fragment === '' ? [] : fragment.replace(/^\//, '').split('/').map(unescapeStep)
    // The parts of a split description are often written as if they stood in its main file.
    const isPart = address === '' && source !== this.#root
    const target =
      anchors.get(fragment) ??
      (await this.#descend(source, steps)) ??
      (isPart ? await this.#descend(this.#root, steps) : undefined)
    if (typeof target === 'boolean') return { target: {} }
    if (!isObject(target)) {
      // YAML that is cut off is often valid still. What gives it away is a part that is missing from its end.
      if (!isPart && source.syntax === 'yaml' && leadsToEnd(source.content, steps))
        throw new Failure(source.name, `it is cut off, or the $ref "${withoutSecrets(ref)}" is misspelt`)
      return { problem: 'A $ref names nothing' }
    }
    const isComponent = steps.length <= (steps[0] === 'components' ? 3 : 2)
    const name = this.#keys.get(target) ?? steps.at(-1) ?? /([^/]*?)(\.\w+)?$/.exec(source.url.pathname)![1]!
    if (isComponent) this.#names.set(target, name)
    return { target }
  }

  /** What has that URI as its `$id` or `$self`, or else the document at that address beside this one. */
  async #scopeAt(address: string, from: Scope): Promise<Scope | Failure | undefined> {
    const identified =
      URL.canParse(address, from.uri) && this.#scopesByUri.get(new URL(address, from.uri).href)
    if (identified) return identified
    const source = await this.#open(address, from.source)
    if (!source || source instanceof Failure) return source
    return this.#scopesByUri.get(source.url.href) ?? { source, uri: source.url, anchors: new Map() }
  }

  /** The value at a JSON pointer, which may lead through a section that is a file of its own. */
  async #descend(start: Source, steps: readonly string[]): Promise<unknown> {
    let source = start
    let value = start.content
    for (const step of steps) {
      if (isObject(value) && !Object.hasOwn(value, step) && /^[^#]+$/.test(String(value.$ref ?? ''))) {
        const section = await this.#open(String(value.$ref), source)
        if (section instanceof Failure) throw section
        source = section ?? source
        value = section?.content
      }
      value = memberOf(value, step)
    }
    return value ?? undefined
  }

  async #open(address: string, from: Source): Promise<Source | Failure | undefined> {
    if (!URL.canParse(address, from.url)) return undefined
    const url = new URL(address, from.url)
    if (!this.#documents.has(url.href)) {
      if (this.#documents.size >= MAX_DOCUMENTS)
        throw new Failure(this.#root.name, `its $refs name more than ${MAX_DOCUMENTS} documents`)
      const document = await this.#readNeighbour(url).catch((error: unknown) => {
        if (error instanceof Failure) return new Failure(`${from.name}: a $ref`, error.message)
        throw error
      })
      this.#documents.set(url.href, document)
      if (document && !(document instanceof Failure)) this.#index(document)
    }
    return this.#documents.get(url.href)
  }
}

function memberOf(value: unknown, step: string): unknown {
  return typeof value === 'object' && value !== null ? getMember(value as Members, step) : undefined
}

/** Whether a pointer, as far as it can be followed, takes the last key at every step. */
function leadsToEnd(value: unknown, [step, ...rest]: readonly string[]): boolean {
  const inner = step === undefined ? undefined : memberOf(value, step)
  return inner === undefined || (Object.keys(value as Members).at(-1) === step && leadsToEnd(inner, rest))
}

function unescapeStep(step: string): string {
  return decodeSegment(step).replaceAll('~1', '/').replaceAll('~0', '~')
}

function withoutSecrets(ref: string): string {
  return ref.replace(/\/\/[^/]*@/, '//').replace(/\?[^#]*/, '')
}
