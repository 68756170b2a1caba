import type { ErrorObject } from '../../document/types'
import { familiesOf } from '../../schema/model'
import { familyRelationship, wireRelationships } from '../../server/fields'
import { problem, refusal } from '../../server/refusal'
import * as is from '../filters/operators'
import { BY_NUMBER, countPages } from '../pagers'
import { invalidAs400, type Dialect, type Parameter, type QueryContext } from './dialect'

const isEqual = is.emptyAs('null', is.equals)
const isIn = is.commaSeparated(is.equals)

/** json-api-nestjs 7. */
export const nest: Dialect = {
  defaults: () => ({ pageSize: 20, linksOnly: true }),
  hasRelatedRoutes: false,
  relationshipLinks: ({ self }) => ({ self }),
  rewriteQuery(parameters, context) {
    // A write's query is not read.
    if (context.request.action === 'create' || context.request.action === 'update') return []
    const included = parameters.flatMap(([name, value]) => (name === 'include' ? value.split(',') : []))
    checkIncluded(parameters, included, context)
    return parameters.flatMap((parameter) => withFieldsByType(parameter, included, context))
  },
  operators: {
    '': isEqual,
    eq: isEqual,
    ne: is.differs(isEqual),
    in: isIn,
    nin: is.differs(isIn),
    some: isIn,
    lt: is.lt,
    lte: is.lte,
    gt: is.gt,
    gte: is.gte,
    like: is.ignoringCase(is.contains),
  },
  pagers: [BY_NUMBER],
  describeList: (slice) => ({
    meta: { pageNumber: countPages(slice).number, totalItems: slice.total, pageSize: slice.range?.limit },
  }),
  takesPlainJson: true,
  commitsEachOperation: true,
  statusOf: invalidAs400,
  writeErrors: (statusCode, errors) => ({
    statusCode,
    error: errors[0]?.title,
    message: errors.map(toIssue),
  }),
}

/** It filters and sorts by a relationship's fields only where that is included. */
function checkIncluded(
  parameters: Parameter[],
  included: readonly string[],
  { model, types }: QueryContext,
): void {
  const errors = parameters.flatMap(([parameter, value]) => {
    const paths = parameter === 'sort' ? value.split(',') : [/^filter\[([^\]]+)\]/.exec(parameter)?.[1] ?? '']
    return paths
      .flatMap((path) => /^-?([^.]+)\./.exec(path)?.[1] ?? [])
      .filter((key) => !included.includes(key) && familyRelationship(model, types[0]!, key))
      .map((key) => problem(400, `Add "${key}" to include`, { parameter }))
  })
  if (errors.length > 0) throw refusal(errors)
}

/** A fieldset goes by relationship, with `target` for the primary data. It lists columns, so it hides no relationship. */
function withFieldsByType(
  [name, value]: Parameter,
  included: readonly string[],
  { model, types }: QueryContext,
): Parameter[] {
  const place = /^fields\[(.+)\]$/.exec(name)?.[1] ?? ''
  const field = included.includes(place) ? familyRelationship(model, types[0]!, place) : undefined
  const targets = place === 'target' ? types : field?.targets
  if (!targets) return [[name, value]]
  const columns = value.split(',').filter((key) => key !== 'id')
  return familiesOf(model, targets).map((type) => {
    const keys = [...columns, ...wireRelationships(model, type).map(({ key }) => key)]
    // The preset lists the columns of the first target, which another may lack.
    const own = type === targets[0] ? keys : keys.filter((key) => model.shapes.get(type)!.byKey.has(key))
    return [`fields[${type}]`, own.join()]
  })
}

function toIssue({ code = 'invalid_arguments', title, detail, source }: ErrorObject): object {
  const steps = source?.pointer?.split('/').slice(1)
  const path = steps?.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  return { code, message: detail ?? title, path: path ?? source?.parameter?.match(/[^[\]]+/g) ?? [] }
}
