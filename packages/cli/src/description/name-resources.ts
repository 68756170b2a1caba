import type { SampledTypes } from '../findings/findings'
import { groupBy, ranked, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { collectionOf, isNamedAfter, isNested, relatedRouteOf } from '../findings/paths'
import { primaryTypesOf } from '../samples/resources'
import { hasFields } from './documents'
import { containersOf, relationshipsOf } from './fields'
import { guessType, type Clues } from './guessed-types'
import type { JsonSchema } from './json-schema'
import type { Operation } from './operations'
import { exampleType, type StatedTypes } from './stated-types'

/** A place where a description has the schema of a resource. */
export interface Occurrence {
  readonly schema: JsonSchema
  readonly use: 'response' | 'request' | 'component'
  /** Where it is the primary data. */
  readonly operation?: Operation
  /** The name of the schema that it is, or is the primary data of. */
  readonly componentName?: string
}

interface Context {
  readonly operations: readonly Operation[]
  readonly stated: StatedTypes
  readonly mentionedTypes: readonly string[]
  readonly sampled: SampledTypes
  readonly notes: Notes
}

const routeOf = ({ operation }: Occurrence): string | undefined => operation && collectionOf(operation.path)

/** Names that are certainly types: the `job` of `fields[job]`, and the `Book` of a schema named `Book.jsonapi`. */
export function mentionedTypesOf(
  operations: readonly Operation[],
  componentNames: readonly string[],
): string[] {
  const fieldsets = operations.flatMap(({ query }) =>
    query.flatMap(({ name, schema }) =>
      name === 'fields' ? [...schema.members.keys()] : (/^fields\[([\w-]+)\]$/.exec(name)?.[1] ?? []),
    ),
  )
  const forms = componentNames.flatMap((name) => /^([A-Z]\w*)\.jsonapi\b/.exec(name)?.[1] ?? [])
  return unique([...fieldsets, ...forms])
}

/** The types of each occurrence: those that are stated, or else a guess, or else none. */
export function nameResources(
  occurrences: readonly Occurrence[],
  context: Context,
): Map<Occurrence, string[]> {
  const named = new Map(occurrences.map((each) => [each, statedTypes(each, context.stated)]))
  const unnamed = occurrences.filter((each) => named.get(each)!.length === 0 && hasFields(each.schema))
  if (unnamed.length === 0) return named

  const clues = gatherClues(named, context)
  const guesses = new Map<JsonSchema, string>()
  // A schema is named where its route says most, and keeps that name elsewhere.
  const rankOf = (each: Occurrence): boolean[] => [
    !each.operation,
    isNested(routeOf(each) ?? ''),
    each.use !== 'response',
    !clues.typesByRoute.has(routeOf(each) ?? ''),
  ]
  for (const occurrence of ranked(unnamed, rankOf)) {
    const { schema, operation, use } = occurrence
    const componentName = schema.component?.name ?? occurrence.componentName
    const identity = schema.members.get('attributes')?.component?.schema ?? schema.component?.schema ?? schema
    const isGeneric = ['attributes', 'relationships'].every(
      (name) => containersOf(schema, name, '').length === 0,
    )
    if (isGeneric && (!operation || isNested(routeOf(occurrence)!))) continue
    // With no route to go by, a guess at a schema that nothing uses would only be noise.
    if (use === 'component' && context.operations.length > 0 && !guesses.has(identity)) continue
    const type =
      guesses.get(identity) ??
      guessType({ schema, componentName, path: operation?.path }, clues, context.notes)
    if (type === undefined) {
      context.notes.add(
        'skipped',
        'Nothing names the type of this resource',
        operation?.path ?? 'in `included`',
      )
      continue
    }
    named.set(occurrence, [type])
    if (!isGeneric) guesses.set(identity, type)
    const route = routeOf(occurrence)
    if (route !== undefined && !clues.typesByRoute.has(route)) clues.typesByRoute.set(route, type)
  }
  return named
}

function statedTypes(occurrence: Occurrence, stated: StatedTypes): string[] {
  const types = stated.ofResource(occurrence.schema)
  const route = routeOf(occurrence)
  // A generator may give every resource the enum of all types.
  const own = types.length > 1 && route !== undefined ? types.filter((type) => isNamedAfter(route, type)) : []
  return own.length > 0 ? own : types
}

function gatherClues(
  named: ReadonlyMap<Occurrence, string[]>,
  { operations, stated, sampled, mentionedTypes }: Context,
): Clues & { typesByRoute: Map<string, string> } {
  const occurrences = [...named.keys()]
  const typesByRoute = new Map<string, string>()
  const settle = (route: string | undefined, types: readonly string[]): void => {
    if (route !== undefined && types.length === 1) typesByRoute.set(route, types[0]!)
  }
  // A later source overrides an earlier one. Below a parent, a request and its answer may differ in type.
  for (const { path, examples } of operations)
    settle(collectionOf(path), unique(examples.flatMap(primaryTypesOf)))
  for (const [route, group] of groupBy(occurrences, routeOf)) {
    if (route !== undefined && !relatedRouteOf(route))
      settle(route, unique(group.flatMap((each) => named.get(each)!)))
  }
  for (const [type, { route }] of sampled) settle(route && collectionOf(route.path), [type])

  const targets = unique(occurrences.map(({ schema }) => schema))
    .flatMap((schema) => [...relationshipsOf(containersOf(schema, 'relationships', ''), stated).values()])
    .flatMap(({ targets }) => targets)
  const spellings = new Set([...sampled.keys(), ...[...named.values()].flat(), ...mentionedTypes, ...targets])

  const copiedExamples = new Set<string>()
  const topLevel = occurrences.filter((each) => each.operation && !isNested(routeOf(each)!))
  for (const [example, group] of groupBy(topLevel, ({ schema }) => exampleType(schema))) {
    if (example !== undefined && unique(group.map(routeOf)).length > 1) copiedExamples.add(example)
  }
  return { typesByRoute, spellings, copiedExamples }
}
