import type { Base, Description, Endpoint, SampledTypes, Shape } from '../findings/findings'
import { groupBy, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { collectionOf, isNamedAfter, isNested, relatedRouteOf } from '../findings/paths'
import { isAlike } from '../findings/words'
import { readSamples } from '../samples/read-samples'
import type { Api, ResourceType } from './api'
import { mergeAttributes } from './attributes'
import { withoutBoilerplate } from './boilerplate'
import { sortEvidence } from './evidence'
import { mergeRelationships, surveyRelationships } from './relationships'
import { chooseRoutes, commonBase, listOf, pathBelow, pathOf } from './routes'
import { inherit } from './subtypes'

/** Weighs descriptions and samples into one account of the API. Where they differ, what a server sent wins. */
export function mergeFindings(
  descriptions: readonly Description[],
  sampled: SampledTypes,
  notes: Notes,
): Api {
  const allShapes = descriptions.flatMap(({ shapes }) => shapes)
  const shapes = groupBy(allShapes, ({ type }) => type)
  const endpoints = descriptions.flatMap(({ endpoints }) => endpoints)
  const examples = readSamples(descriptions.flatMap(({ examples }) => examples))

  const names = chooseTypes({ shapes, endpoints, sampled, examples }, notes)
  const routes = chooseRoutes(names, endpoints, shapes)
  const around = surveyRelationships(names, allShapes, endpoints)
  const base =
    commonBase(descriptions.flatMap(({ base }) => base ?? [])) ??
    commonBase([...sampled.values()].flatMap(({ route }) => route?.base ?? []))

  const types = names.map((name): ResourceType => {
    const route = routes.get(name)
    const evidence = sortEvidence(name, {
      shapes: shapes.get(name) ?? [],
      route,
      endpoints,
      sampled: sampled.get(name),
      example: examples.get(name),
    })
    const relationships = mergeRelationships(evidence, around, notes)
    const attributes = mergeAttributes(evidence, notes).filter(({ key }) => {
      const isBoth = relationships.some((relationship) => relationship.key === key)
      if (isBoth)
        notes.add('skipped', 'The attribute has the name of a relationship, and is in $raw', `${name}.${key}`)
      return !isBoth
    })
    const paths = [route && pathOf(route), sampled.get(name)?.route?.path, examples.get(name)?.route?.path]
    return {
      name,
      description: evidence.reads[0]?.description,
      path: choosePath(name, paths, base, notes),
      subtypes: [],
      attributes,
      relationships,
      filter: route && listOf(route)?.filter,
    }
  })

  noteUnreadRoutes(
    endpoints,
    [...routes.values()].map(({ collection }) => collection),
    notes,
  )
  const bases = new Map(descriptions.flatMap(({ bases }) => [...bases]))
  const all = [...types, ...bareTargets(types, notes)].sort((one, other) => (one.name < other.name ? -1 : 1))
  return { base, types: inherit(withoutBoilerplate(all), bases) }
}

interface Candidates {
  readonly shapes: ReadonlyMap<string, readonly Shape[]>
  readonly endpoints: readonly Endpoint[]
  readonly sampled: SampledTypes
  readonly examples: SampledTypes
}

/** The types that a client can meet. Descriptions also dress the arguments of actions, and nested objects, as resources. */
function chooseTypes({ shapes, endpoints, sampled, examples }: Candidates, notes: Notes): string[] {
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
    notes.add('guessed', 'Only an example response shows this type', type)
  }
  return [...names]
}

function choosePath(
  type: string,
  paths: readonly (string | undefined)[],
  base: Base | undefined,
  notes: Notes,
): string | undefined {
  const below = paths.flatMap((path) => (path === undefined || !base ? [] : (pathBelow(base, path) ?? [])))
  const path = below.find((each) => !isNested(each)) ?? below[0]
  if (path === undefined)
    notes.add('guessed', "No route of its own was found, so the type's name is its route", type)
  else if (isNested(path))
    notes.add('guessed', 'Its route is below a parent: give calls a `path`, or the client a `router`', type)
  return path === type ? undefined : path
}

/** A schema must declare every target, also one that nothing more is known of. */
function bareTargets(types: readonly ResourceType[], notes: Notes): ResourceType[] {
  const targets = unique(
    types.flatMap(({ relationships }) => relationships.flatMap(({ targets }) => targets)),
  )
  return targets
    .filter((name) => !types.some((type) => type.name === name))
    .map((name) => {
      notes.add('guessed', 'Declared with no fields, as only a relationship names this type', name)
      return { name, path: undefined, subtypes: [], attributes: [], relationships: [], filter: undefined }
    })
}

function noteUnreadRoutes(endpoints: readonly Endpoint[], own: readonly string[], notes: Notes): void {
  for (const [collection, group] of groupBy(endpoints, ({ path }) => collectionOf(path))) {
    const isUsed = own.includes(collection) || own.includes(relatedRouteOf(collection)?.parent ?? '')
    if (!isUsed && group.every(({ answer }) => answer.targets.length === 0))
      notes.add('skipped', 'The route is not described as answering with a resource', collection)
  }
}
