import type { Base, Findings } from '../findings/findings'
import { unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { commonBase, isNested } from '../findings/paths'
import { SERVERS, type Server } from '../findings/servers'
import { serversOfSamples } from '../samples/server-signs'
import type { Api, ResourceType } from './api'
import { mergeAttributes } from './attributes'
import { withoutBoilerplate } from './boilerplate'
import { checkRoutes } from './check-routes'
import { gatherEvidence, type Evidence } from './evidence'
import { withIncluded } from './includes'
import { noteLeftOut } from './left-out'
import { mergeRelationships } from './relationships'
import { listOf, pathBelow, routesOf } from './routes'
import { inherit } from './subtypes'
import { surveyApi, type Survey } from './survey'

/** An API with more attributes than this has one that may be null, whatever its description says. */
const MOST_WITHOUT_NULL = 20

/** Weighs descriptions and samples into one account of the API. Where they differ, what a server sent wins. */
export function mergeFindings(findings: Findings, notes: Notes): Api {
  const { descriptions, samples } = findings
  const endpoints = descriptions.flatMap(({ endpoints }) => endpoints)
  const routes = routesOf(endpoints)
  const server = chooseServer(findings, notes)
  const base = chooseBase(findings, server)
  const evidence = gatherEvidence(findings, routes, notes)
  const survey = surveyApi({ server, descriptions, routes, evidence: [...evidence.values()] })

  const merged = [...evidence.values()].map((each) => mergeType(each, survey, base, notes))
  const types = withIncluded(merged, evidence, survey, notes)
  for (const each of evidence.values()) checkRoutes(each, routes, base, notes)
  checkCompleteness(findings, types, notes)
  noteLeftOut(types, evidence, routes, notes)

  const all = [...types, ...bareTargets(types, notes)].sort((one, other) => (one.name < other.name ? -1 : 1))
  return {
    server,
    base,
    usesPatch: [...endpoints, ...samples].some(({ method }) => method === 'patch'),
    types: inherit(withoutBoilerplate(all), new Map(descriptions.flatMap(({ bases }) => [...bases]))),
  }
}

function mergeType(evidence: Evidence, survey: Survey, base: Base | undefined, notes: Notes): ResourceType {
  const { server } = survey
  const relationships = mergeRelationships(evidence, survey, notes)
  const relationshipKeys = relationships.map(({ key }) => key)
  return {
    name: evidence.type,
    description: evidence.reads[0]?.description,
    path: choosePath(evidence, { base, server }, notes),
    subtypes: [],
    attributes: mergeAttributes(evidence, { server, relationshipKeys }, notes),
    relationships,
    filter: evidence.route && listOf(evidence.route)?.filter,
  }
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

function choosePath(
  { type, paths }: Evidence,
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

/** Reports what no input could have told about any attribute. */
function checkCompleteness(
  { descriptions, sampled }: Findings,
  types: readonly ResourceType[],
  notes: Notes,
): void {
  if (descriptions.length === 0) return notes.guess('onlySampled', {})
  const described = new Set(descriptions.flatMap(({ shapes }) => shapes.map(({ type }) => type)))
  for (const type of sampled.keys()) if (!described.has(type)) notes.guess('onlySampled', { type })

  const attributes = types.flatMap((type) => type.attributes)
  if (attributes.length > MOST_WITHOUT_NULL && !attributes.some(({ nullable }) => nullable))
    notes.guess('nothingNullable', {})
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
