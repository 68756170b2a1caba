import type { Endpoint, SampledTypes, Shape } from '../findings/findings'
import type { Notes } from '../findings/notes'
import { collectionOf, isNamedAfter, isNested } from '../findings/paths'
import { isAlike } from '../findings/words'

interface Candidates {
  readonly shapes: ReadonlyMap<string, readonly Shape[]>
  readonly endpoints: readonly Endpoint[]
  readonly sampled: SampledTypes
  readonly examples: SampledTypes
}

/** The types that a client can meet. Descriptions also dress the arguments of actions, and nested objects, as resources. */
export function chooseTypes({ shapes, endpoints, sampled, examples }: Candidates, notes: Notes): string[] {
  const isAnswered = (type: string): boolean => shapes.get(type)!.some(({ use }) => use === 'response')
  const names = new Set([...[...shapes.keys()].filter(isAnswered), ...sampled.keys()])
  const hasAnswers = [...shapes.keys()].some(isAnswered)
  const targets = new Set(
    [...shapes.values()]
      .flat()
      .filter(({ type, use }) => names.has(type) || use === 'request')
      .flatMap(({ relationships }) => [...relationships.values()].flatMap(({ targets }) => targets)),
  )
  const hasRoute = (type: string): boolean =>
    endpoints.some(({ path }) => isNamedAfter(collectionOf(path), type) && !isNested(collectionOf(path)))

  for (const [type, own] of shapes) {
    if (names.has(type)) continue
    if (!hasAnswers || targets.has(type) || hasRoute(type)) names.add(type)
    else if (own.some(({ use }) => use === 'request'))
      notes.add('skipped', 'Only the request of an action has this type', type)
    else notes.add('skipped', 'No route or relationship uses this type', type)
  }
  for (const type of examples.keys()) {
    // An example may misspell a described type.
    if ([...names].some((name) => isAlike(name, type))) continue
    names.add(type)
    notes.guess('typeFromExample', { type })
  }
  return [...names]
}
