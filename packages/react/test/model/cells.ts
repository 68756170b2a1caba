import { LINKS } from './world'

// The world is cut into cells: whether a resource exists, each attribute, and whether one resource links to another.
// An operation assigns some cells, whatever they held, so no state has to be replayed.

export const exists = (key) =>
  withLookup({
    name: `the existence of ${key}`,
    assignedBy: ({ action, subject }) =>
      subject === key && (action === 'create' || action === 'delete') ? action === 'create' : undefined,
    keys: [key],
    unset: false,
  })

export const attribute = (key, name) =>
  withLookup({
    name: `${key}.${name}`,
    assignedBy: ({ subject, attributes }) => (subject === key ? attributes[name] : undefined),
    keys: [key],
  })

export const link = (from, name, to) =>
  withLookup({
    name: `the link ${from}.${name} -> ${to}`,
    assignedBy(operation) {
      const here = assignsLink(operation, from, name, to)
      const there = assignsLink(operation, to, LINKS[name].inverse, from)
      const { action, subject } = operation
      const isDeleted = action === 'delete' && (subject === from || subject === to)
      return here || there || (here ?? there ?? (isDeleted ? false : undefined))
    },
    keys: [from, to],
    unset: false,
  })

function assignsLink({ action, subject, links }, from, name, to) {
  const targets = links[name]
  if (!targets) return undefined
  const isNamed = targets.includes(to)
  if (action === 'removeRelated') return subject === from && isNamed ? false : undefined
  if (subject === from) return isNamed || (action === 'addRelated' ? undefined : false)
  // Someone else took a target that can have only one owner.
  const { inverse } = LINKS[name]
  return isNamed && inverse && !LINKS[inverse].many ? false : undefined
}

/** Adds `valueAfter`: what the last of some operations that assigns the cell gives it. */
function withLookup(cell) {
  cell.valueAfter = (operations) => {
    for (let index = operations.length - 1; index >= 0; index--) {
      const value = cell.assignedBy(operations[index])
      if (value !== undefined) return value
    }
  }
  return cell
}
