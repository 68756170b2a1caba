import { problem, refusal } from '../server/refusal'

const STANDARD = ['include', 'fields', 'sort', 'filter', 'page']

/** The specification keeps every name of only a to z for itself, with or without brackets after it. */
const RESERVED = /^[a-z]+(?=\[|$)/

/** Refuses the reserved query parameters that are neither standard nor `known`, by their whole name or their family's. */
export function checkReserved(search: URLSearchParams, known: readonly string[]): void {
  const errors = [...new Set(search.keys())].flatMap((parameter) => {
    const family = RESERVED.exec(parameter)?.[0]
    if (!family || STANDARD.includes(family) || known.includes(family) || known.includes(parameter)) return []
    const detail = `JSON:API reserves the name "${family}". If your server takes it, give the mock params: ['${family}']`
    return problem(400, detail, { parameter })
  })
  if (errors.length > 0) throw refusal(errors)
}
