import { isArray, type Members } from '../core'
import type { Base, Description, Endpoint, Linkage, Sample, SampledTypes, Shape } from '../findings/findings'
import { groupBy, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { relatedRouteOf } from '../findings/paths'
import { isSampleDocument, NO_ORIGIN, primaryTypesOf } from '../samples/resources'
import { documentOf, hasFields } from './documents'
import { attributesOf, containersOf, relationshipsOf } from './fields'
import { filterOf } from './filters'
import type { JsonSchema, Schemas } from './json-schema'
import { mentionedTypesOf, nameResources, type Occurrence } from './name-resources'
import type { Operation } from './operations'
import { serversOfDescription } from './server-signs'
import { StatedTypes } from './stated-types'
import { documentationOf } from './values'

/** A description of any format, as far as this reads it. */
export interface Outline {
  readonly base: Base | undefined
  readonly operations: readonly Operation[]
  readonly components: readonly (readonly [name: string, node: unknown])[]
}

interface Context {
  readonly schemas: Schemas
  /** Samples settle the names of types that the description leaves open. */
  readonly sampled: SampledTypes
  readonly notes: Notes
}

export function readDescription(outline: Outline, { schemas, sampled, notes }: Context): Description {
  const { base, operations } = outline
  const stated = new StatedTypes(schemas)
  const occurrences = findOccurrences(outline, schemas)
  const componentNames = outline.components.map(([name]) => name)
  const mentionedTypes = mentionedTypesOf(operations, componentNames)
  const types = nameResources(occurrences, { operations, stated, mentionedTypes, sampled, notes })

  const primaries = groupBy(occurrences, ({ operation }) => operation)
  const endpoints = new Map<Operation | undefined, Endpoint>()
  for (const operation of operations) {
    const linkageOf = (use: Occurrence['use'], bodies: readonly JsonSchema[]): Linkage => {
      const own = (primaries.get(operation) ?? []).filter((each) => each.use === use)
      const targets = own.flatMap((each) =>
        hasFields(each.schema) ? types.get(each)! : stated.ofIdentifier(each.schema),
      )
      return { many: bodies[0] && documentOf(bodies[0]).many, targets: unique(targets) }
    }
    const answer = linkageOf('response', operation.responses)
    endpoints.set(operation, {
      method: operation.method,
      path: operation.path,
      answer: answer.targets.length > 0 ? answer : (exampleAnswerOf(operation) ?? answer),
      request: linkageOf('request', operation.requests),
      filter: operation.method === 'get' ? filterOf(operation.query) : undefined,
      parameters: operation.query.map(({ name }) => name),
      includes: listedValues(operation, 'include'),
      sorts: unique(listedValues(operation, 'sort').map((key) => key.replace(/^[+-]/, ''))),
    })
  }

  const shapes: Shape[] = []
  const bases = new Map<string, string>()
  const certainSubtypes = new Set<string>()
  for (const occurrence of occurrences) {
    const { schema, use, operation } = occurrence
    const isLinkage = relatedRouteOf(operation?.path ?? '')?.isLinkage
    if (!hasFields(schema) && (isLinkage || !operation || types.get(occurrence)!.length > 1)) continue
    for (const type of types.get(occurrence)!) {
      shapes.push(...shapesOf(schema, { type, use, endpoint: endpoints.get(operation) }, stated))
      if (use === 'request') continue
      const baseType = stated.baseOf(schema, type, schemas)
      if (baseType !== undefined) bases.set(type, baseType)
      if (stated.isMapped(schema)) certainSubtypes.add(type)
      const subtypes = schema.get('x-sideload-subtypes')
      for (const subtype of isArray(subtypes) ? subtypes.map(String) : []) {
        bases.set(subtype, type)
        certainSubtypes.add(subtype)
      }
    }
  }
  for (const [type, baseType] of bases) {
    const isBaseUsed = shapes.some((shape) => shape.type === baseType && shape.use === 'response')
    if (isBaseUsed && !certainSubtypes.has(type)) notes.guess('subtype', { type }, `of ${baseType}`)
  }
  return {
    base,
    shapes,
    bases,
    endpoints: [...endpoints.values()],
    examples: operations.flatMap(examplesOf),
    mentionedTypes,
    servers: serversOfDescription({
      operations,
      componentNames,
      types: unique(shapes.map(({ type }) => type)),
    }),
  }
}

/** The values that the enum of a parameter such as `include` lists. */
function listedValues({ query }: Operation, parameter: string): string[] {
  const schemas = query.filter(({ name }) => name === parameter).flatMap(({ schema }) => schema.elements)
  const texts = schemas.flatMap(({ constants }) => constants ?? []).filter((each) => typeof each === 'string')
  return unique(texts.flatMap((text) => text.split(',')).map((text) => text.trim())).filter(
    (text) => /^[+-]?[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(text) && !/\.(\.|$)/.test(text),
  )
}

function findOccurrences({ operations, components }: Outline, schemas: Schemas): Occurrence[] {
  const occurrences: Occurrence[] = []
  const secondary = new Set<JsonSchema>()
  for (const operation of operations) {
    for (const body of operation.responses) {
      const { primary, included } = documentOf(body)
      const componentName = (body.component ?? body.below('items')?.component)?.name
      for (const schema of primary) occurrences.push({ schema, use: 'response', operation, componentName })
      for (const schema of [...primary.flatMap(kindsOf), ...included]) secondary.add(schema)
    }
    for (const { primary } of operation.requests.map(documentOf))
      occurrences.push(...primary.map((schema) => ({ schema, use: 'request' as const, operation })))
  }
  for (const schema of secondary) {
    for (const kind of kindsOf(schema)) secondary.add(kind)
    occurrences.push({ schema, use: 'response' })
  }

  const used = new Set(occurrences.map(({ schema }) => schema.component?.schema ?? schema))
  for (const [componentName, node] of components) {
    for (const schema of documentOf(schemas.of(node)).primary) {
      if (hasFields(schema) && !used.has(schema))
        occurrences.push({ schema, use: 'component', componentName })
      used.add(schema)
    }
  }
  return occurrences
}

function kindsOf(schema: JsonSchema): JsonSchema[] {
  return [...schema.kindsBy((name) => name === 'type').values()].filter((kind) => !schema.extends(kind))
}

/** One shape for each form that a resource's `attributes` may take. */
function shapesOf(
  schema: JsonSchema,
  place: Pick<Shape, 'type' | 'use' | 'endpoint'>,
  stated: StatedTypes,
): Shape[] {
  const relationships = relationshipsOf(containersOf(schema, 'relationships', place.type), stated)
  const containers = containersOf(schema, 'attributes', place.type)
  return (containers.length > 0 ? containers : [undefined]).map((container) => ({
    ...place,
    ...documentationOf(schema, place.type),
    attributes: attributesOf(container),
    relationships,
    hasMeta: (schema.members.get('meta')?.members.size ?? 0) > 0,
  }))
}

function exampleAnswerOf({ examples }: Operation): Linkage | undefined {
  const filled = examples.filter(isSampleDocument).filter((example) => primaryTypesOf(example).length > 0)
  return filled[0] && { many: isArray(filled[0].data), targets: unique(filled.flatMap(primaryTypesOf)) }
}

function examplesOf({ examples, method, path }: Operation): Sample[] {
  const url = method === 'get' ? new URL(`${NO_ORIGIN}/${path.replace(/^\/+/, '')}`) : undefined
  return examples.filter(isSampleDocument).map((document: Members) => ({ url, document }))
}
