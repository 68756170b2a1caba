import type { AdapterAnswer, AdapterRequest, AdapterServer, Route } from '../client/adapter'
import { toList } from '../document/linkage'
import { mapOperations, type AtomicOperation, type AtomicResource } from './atomic-operations'
import { toNestQuery } from './nest-query'
import { sendAndReadIncluded } from './read-back'
import { notSent } from './routes'
import { sendWhatChanges, sentResource } from './writes'

/** Sends a write to json-api-nestjs. */
export async function writeToNest(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const { route } = request
  const resource = sentResource(request)
  let { body } = mapOperations(request, withRef)
  if (resource) body = { data: acceptable(resource, route!.action === 'create', route!) }

  // Express parses no other type of JSON.
  const write = { ...request, body, mediaType: 'application/json' }
  if (route?.action === 'addRelated') return sendWhatChanges(write, server)
  return sendAndReadIncluded(write, server, (url) => toNestQuery(url, route!, server.options))
}

/** It needs `attributes`, and refuses a create that names an empty relationship. */
function acceptable(resource: AtomicResource, isNew: boolean, route: Route | 'atomic'): object {
  const { attributes = {}, relationships = {}, ...identity } = resource
  const cleared = Object.keys(attributes).find((key) => attributes[key] === null)
  if (cleared) {
    const reason = `this server refuses null for "${cleared}", or saves it as 1970 if that is a date`
    throw notSent(route, reason, 'Leave it out, or clear it through a route of your own')
  }
  const kept = Object.entries(relationships).filter(([, { data }]) => !isNew || toList(data).length > 0)
  return {
    ...identity,
    lid: undefined,
    attributes,
    relationships: kept.length > 0 ? Object.fromEntries(kept) : undefined,
  }
}

/** Every operation needs a `ref`, and none may have a `lid`. */
function withRef(operation: AtomicOperation): object {
  const { op, ref } = operation
  const named = ref
    ? [ref, ...toList(operation.data)]
    : [
        ...(op === 'add' ? [] : [operation.data]),
        ...Object.values(operation.data.relationships ?? {}).flatMap(({ data }) => toList(data)),
      ]
  const local = named.find(({ lid }) => lid !== undefined)
  if (local) {
    const reason = `this server cannot refer to a ${local.type} resource that the same request creates`
    throw notSent('atomic', reason, 'Create that one first')
  }
  if (ref) return operation
  const { type, id } = operation.data
  return {
    op,
    ref: op === 'add' ? { type } : { type, id },
    data: acceptable(operation.data, op === 'add', 'atomic'),
  }
}
