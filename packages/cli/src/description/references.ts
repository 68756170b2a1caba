import { getMember, isObject, type Members } from '../core'
import { Failure } from '../findings/failure'
import type { Notes } from '../findings/notes'
import { decodeSegment } from '../findings/paths'
import type { ReadNeighbour } from '../input/neighbours'
import type { Source } from '../input/parse'

const MAX_DOCUMENTS = 2000

/** Every JSON:API description may refer to the specification's own schema, which says nothing of one API. */
const SPECIFICATION = /^https?:\/\/(www\.)?jsonapi\.org\//

/** Under these keys is data, in which `$ref` is a key like any other. */
const DATA = new Set(['example', 'default', 'enum', 'const'])
/** Under these keys are names, of which `example` is one like any other. */
const NAMES = new Set(['properties', 'responses', 'schemas', 'definitions', '$defs', 'parameters'])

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
    if (!outcome || 'target' in outcome) return outcome?.target
    if ('failure' in outcome) throw outcome.failure
    const ref = String(holder.$ref)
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
    // The loop reaches the documents that it adds.
    for (const source of this.#documents.values()) {
      if (!source || source instanceof Failure) continue
      for (const node of nodesOf(source.content)) {
        if (typeof node.$ref === 'string') this.#outcomes.set(node, await this.#resolve(node.$ref, source))
        if (isObject(node.discriminator)) await this.#resolveMapping(node.discriminator, source)
      }
    }
    for (const holder of this.#outcomes.keys()) {
      const chain = new Set([holder])
      for (const link of chain) {
        const outcome = this.#outcomes.get(link)
        if (!outcome || !('target' in outcome)) break
        if (chain.has(outcome.target)) throw this.cycleAt(link.$ref)
        chain.add(outcome.target)
      }
    }
  }

  async #resolveMapping(discriminator: Members, source: Source): Promise<void> {
    const mapping = new Map<string, Members>()
    for (const [value, ref] of Object.entries(isObject(discriminator.mapping) ? discriminator.mapping : {})) {
      if (typeof ref !== 'string') continue
      const isName = !/[#/]|\.(json|ya?ml)$/.test(ref)
      const outcome = await this.#resolve(isName ? `#/components/schemas/${ref}` : ref, source)
      if ('target' in outcome) mapping.set(value, outcome.target)
    }
    this.#mappings.set(discriminator, mapping)
  }

  async #resolve(ref: string, from: Source): Promise<Outcome> {
    const [address = '', fragment = ''] = ref.split(/#(.*)/s)
    const source = address === '' ? from : await this.#open(address, from)
    if (!source) return { problem: "A $ref to another host, or out of the input's folder, is not followed" }
    if (source instanceof Failure) return { failure: source }

    // Some generators leave out the first slash.
    const steps = fragment === '' ? [] : fragment.replace(/^\//, '').split('/').map(unescapeStep)
    // The parts of a split description are often written as if they stood in its main file.
    const isPart = address === '' && source !== this.#root
    const target =
      (await this.#descend(source, steps)) ?? (isPart ? await this.#descend(this.#root, steps) : undefined)
    if (typeof target === 'boolean') return { target: {} }
    if (!isObject(target)) {
      // YAML that is cut off is often valid still. What gives it away is a part that is missing from its end.
      if (!isPart && source.syntax === 'yaml' && leadsToEnd(source.content, steps))
        throw new Failure(source.name, `it is cut off, or the $ref "${withoutSecrets(ref)}" is misspelt`)
      return { problem: 'A $ref names nothing' }
    }
    const isComponent = steps.length <= (steps[0] === 'components' ? 3 : 2)
    const name = steps.at(-1) ?? /([^/]*?)(\.\w+)?$/.exec(source.url.pathname)![1]!
    if (isComponent) this.#names.set(target, name)
    return { target }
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

/** Every object of a document that is not example data. */
function nodesOf(content: unknown): Members[] {
  const holdsNames = new Map<unknown, boolean>([[content, false]])
  for (const [node, isNames] of holdsNames) {
    for (const [key, inner] of Object.entries(node ?? {})) {
      if (typeof inner !== 'object' || (!isNames && DATA.has(key))) continue
      holdsNames.set(inner, !isNames && NAMES.has(key))
    }
  }
  return [...holdsNames.keys()].filter(isObject)
}
