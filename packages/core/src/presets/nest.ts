import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { isArray, isObject, pointerStep } from '../document/members'
import type { ErrorObject } from '../document/types'
import { byCountedPages } from './pages'
import { readFromNest } from './nest-reads'
import { writeToNest } from './nest-writes'
import type { Preset } from './preset'

/**
 * For json-api-nestjs 7. It does not roll back a failed atomic request, so those are refused. To send them all the
 * same, set `atomic: true`, and `atomicPath` to its `operationUrl`.
 */
export function nest(): Preset {
  return {
    dialect: 'nest',
    keys: 'as-is',
    arrays: 'brackets',
    pagination: byCountedPages(),
    atomic: false,
    readErrors,
    adapter,
  }
}

function adapter(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  return request.method === 'GET' ? readFromNest(request, server) : writeToNest(request, server)
}

/** Its body is `{ message: [{ path, message }] }`. */
function readErrors(body: unknown): ErrorObject[] | undefined {
  return isObject(body) && isArray(body.message) ? body.message.flatMap(readIssue) : undefined
}

function readIssue(issue: unknown): ErrorObject[] {
  if (!isObject(issue)) return [{ detail: String(issue) }]
  const { code, message, path, unionErrors } = issue
  // An update is checked against two shapes, and the first is the one that is sent.
  const [first] = isArray(unionErrors) ? unionErrors : []
  if (isObject(first) && isArray(first.issues)) return first.issues.flatMap(readIssue)

  const steps = isArray(path) ? path.map((step) => pointerStep(String(step))) : []
  const isInBody = steps[0] === 'data' || steps[0] === 'atomic:operations'
  return [
    {
      ...(typeof code === 'string' && { code }),
      detail: String(message),
      ...(isInBody && { source: { pointer: `/${steps.join('/')}` } }),
    },
  ]
}
