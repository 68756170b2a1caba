import type { Base, Description, Endpoint, Sample, SampledTypes, Shape } from '../findings/findings'
import { groupBy, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { collectionOf, commonBase, isNamedAfter, isNested, segmentsOf } from '../findings/paths'
import { SERVERS, type Server } from '../findings/servers'
import { isAlike } from '../findings/words'
import { readSamples } from '../samples/read-samples'
import { serversOfSamples } from '../samples/server-signs'
import type { Api, ResourceType } from './api'
import { mergeAttributes } from './attributes'
import { withoutBoilerplate } from './boilerplate'
import { checkRoutes } from './check-routes'
import { sortEvidence, type Evidence } from './evidence'
import { withIncluded } from './includes'
import { noteLeftOutOfType, noteLeftOutRoutes } from './left-out'
import { mergeRelationship, mergeRelationships } from './relationships'
import {
  chooseRoutes,
  listOf,
  pathBelow,
  pathOf,
  relatedByType,
  routesOf,
  typesOn,
  type Route,
} from './routes'
import { inherit } from './subtypes'
import { surveyApi } from './survey'

/** An API with more attributes than this has one that may be null, whatever its description says. */
const MOST_WITHOUT_NULL = 20

export interface Findings {
  readonly descriptions: readonly Description[]
  readonly samples: readonly Sample[]
  /** What those samples show. */
  readonly sampled: SampledTypes
}

/** Weighs descriptions and samples into one account of the API. Where they differ, what a server sent wins. */
export function mergeFindings(findings: Findings, notes: Notes): Api {
  const { descriptions, sampled } = findings
  const allShapes = descriptions.flatMap(({ shapes }) => shapes)
  const shapes = groupBy(allShapes, ({ type }) => type)
  const endpoints = descriptions.flatMap(({ endpoints }) => endpoints)
  const examples = readSamples(descriptions.flatMap(({ examples }) => examples))
  const server = chooseServer(findings, notes)
  const base = chooseBase(findings, server)

  const names = chooseTypes({ shapes, endpoints, sampled, examples }, notes)
  const routes = routesOf(endpoints)
  const own = chooseRoutes(names, routes, shapes)
  const related = relatedByType(routes, own)
  const pathsOf = (type: string): string[] =>
    [
      own.has(type) ? pathOf(own.get(type)!) : undefined,
      ...[sampled, examples].map((each) => each.get(type)?.route?.path),
    ].filter((path) => path !== undefined)
  const survey = surveyApi({
    server,
    types: names,
    mentionedTypes: descriptions.flatMap(({ mentionedTypes }) => mentionedTypes),
    typesBySegment: typesBySegment(names, pathsOf, routes),
    shapes: allShapes,
    related,
  })
  const evidenceOf = (type: string): Evidence =>
    sortEvidence(type, {
      shapes: shapes.get(type) ?? [],
      route: own.get(type),
      related: related.get(type) ?? [],
      sampled: sampled.get(type),
      example: examples.get(type),
    })

  const merged = names.map((name): ResourceType => {
    const route = own.get(name)
    const evidence = evidenceOf(name)
    const relationships = mergeRelationships(evidence, survey, notes)
    checkRoutes(name, { route, routes, base, sampled: evidence.sampled }, notes)
    if (descriptions.length > 0 && evidence.sampled && !shapes.has(name))
      notes.guess('onlySampled', { type: name })
    return {
      name,
      description: evidence.reads[0]?.description,
      path: choosePath(name, pathsOf(name), { base, server }, notes),
      subtypes: [],
      attributes: mergeAttributes(
        evidence,
        { server, relationshipKeys: relationships.map(({ key }) => key) },
        notes,
      ),
      relationships,
      filter: route && listOf(route)?.filter,
    }
  })
  const types = withIncluded(merged, {
    endpoints: [...own.values()].flatMap((route) => route.endpoints),
    declare: (type, key) => mergeRelationship(key, evidenceOf(type), survey, notes),
    notes,
  })

  for (const type of types) noteLeftOutOfType(type, evidenceOf(type.name), own.get(type.name), notes)
  noteLeftOutRoutes(routes, { types, own, related }, notes)
  const attributes = types.flatMap((type) => type.attributes)
  if (descriptions.length === 0) notes.guess('onlySampled', {})
  else if (attributes.length > MOST_WITHOUT_NULL && !attributes.some(({ nullable }) => nullable))
    notes.guess('nothingNullable', {})

  const bases = new Map(descriptions.flatMap(({ bases }) => [...bases]))
  const all = [...types, ...bareTargets(types, notes)].sort((one, other) => (one.name < other.name ? -1 : 1))
  const usesPatch = [...endpoints, ...findings.samples].some(({ method }) => method === 'patch')
  return { server, base, usesPatch, types: inherit(withoutBoilerplate(all), bases) }
}

function chooseServer({ descriptions, samples }: Findings, notes: Notes): Server | undefined {
  const servers = unique([...descriptions.flatMap(({ servers }) => servers), ...serversOfSamples(samples)])
  if (servers.length <= 1) return servers[0]
  for (const { name } of servers)
    notes.add('skipped', 'No preset is named, as the inputs look like several servers', name)
  return undefined
}

function chooseBase({ descriptions, sampled }: Findings, server: Server | undefined): Base | undefined {
  const base =
    commonBase(descriptions.flatMap(({ base }) => base ?? [])) ??
    commonBase([...sampled.values()].flatMap(({ route }) => route?.base ?? []))
  // Its ids are paths from the origin, and serve as routes.
  return server === SERVERS.apiPlatform ? base && { ...base, path: '/' } : base
}

/** A collection stands for the type that has it as its route, or else for a type of its own name. */
function typesBySegment(
  types: readonly string[],
  pathsOf: (type: string) => string[],
  routes: readonly Route[],
): Map<string, string> {
  const lastOf = (path: string): string => segmentsOf(path).at(-1) ?? ''
  const topLevel = routes.filter((route) => !isNested(route.collection) && typesOn(route).length === 0)
  return new Map([
    ...topLevel.map(({ collection }) => [lastOf(collection), lastOf(collection)] as const),
    ...types.map((type) => [type, type] as const),
    ...types.flatMap((type) => pathsOf(type).map((path) => [lastOf(path), type] as const)),
  ])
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
    notes.guess('typeFromExample', { type })
  }
  return [...names]
}

function choosePath(
  type: string,
  paths: readonly string[],
  { base, server }: Pick<Api, 'base' | 'server'>,
  notes: Notes,
): string | undefined {
  const below = paths.flatMap((path) => (base && pathBelow(base, path)) ?? [])
  const path = below.find((each) => !isNested(each)) ?? below[0]
  if (path === undefined) notes.guess('noRoute', { type })
  else if (isNested(path)) notes.guess('nestedRoute', { type })
  // With no `path`, such a preset would send `blogPosts` to `blog-posts`.
  const wouldBeRespelt = server?.respellsRoutes && /[A-Z_]/.test(type)
  return path === type && !wouldBeRespelt ? undefined : path
}

/** A schema must declare every target, also one that nothing more is known of. */
function bareTargets(types: readonly ResourceType[], notes: Notes): ResourceType[] {
  const targets = unique(
    types.flatMap(({ relationships }) => relationships.flatMap(({ targets }) => targets)),
  )
  return targets
    .filter((name) => !types.some((type) => type.name === name))
    .map((name) => {
      notes.guess('bareType', { type: name })
      return { name, path: undefined, subtypes: [], attributes: [], relationships: [], filter: undefined }
    })
}
