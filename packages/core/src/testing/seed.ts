import { badInput, SideloadError } from '../document/errors'
import { isSameResource, keyOf } from '../document/linkage'
import { isArray, type Members } from '../document/members'
import type { Identifier } from '../document/types'
import type { Model } from '../schema/model'
import { shapeOf } from '../server/options'
import { idOf, newRow, readInput, typeOfNew, type Relation } from './input'
import { linkedBy, Tables, toLinkage } from './tables'

/** Fills tables with `data`. Either side of an inverse may be given, or both, and the order of each is kept. */
export function seedTables(model: Model, data: Readonly<Record<string, unknown>> = {}): Tables {
  const tables = new Tables(model)
  const given: [owner: Identifier, ...Relation][] = []
  for (const [base, inputs = []] of Object.entries(data)) {
    shapeOf(model, base)
    if (!isArray(inputs)) throw badInput(`data.${base}`, 'an array', inputs)
    for (const input of inputs) {
      const type = typeOfNew(model, base, input)
      const { attributes, relations } = readInput(model, type, input)
      const owner = { type, id: idOf(type, input as Members) }
      const twin = tables.holderOf(owner)
      if (twin?.type === type) throw new SideloadError(`data has ${keyOf(owner)} twice`)
      if (twin)
        throw new SideloadError(
          `data has ${keyOf(twin)} and ${keyOf(owner)}, but an id names one resource among a base and its subtypes`,
        )
      const linkage = relations.map(([field, targets]) => [field.name, toLinkage(field, targets)] as const)
      tables.put({ ...newRow(model, owner, attributes), ...Object.fromEntries(linkage) })
      for (const relation of relations) given.push([owner, ...relation])
    }
  }
  for (const [owner, field, targets] of given) {
    for (const target of targets) {
      const claim = `data: ${keyOf(owner)} has ${keyOf(target)} in ${field.name}`
      const row = tables.get(target)
      if (!row) throw new SideloadError(`${claim}, but there is no such resource`)
      const back = field.inverses.get(target.type)
      const others = back ? linkedBy(row, back) : []
      if (!back || others.some((other) => isSameResource(other, owner))) continue
      if (!back.many && others[0])
        throw new SideloadError(`${claim}, whose ${back.name} is ${keyOf(others[0])}`)
      tables.put({ ...row, [back.name]: toLinkage(back, [...others, owner]) })
    }
  }
  return tables
}
