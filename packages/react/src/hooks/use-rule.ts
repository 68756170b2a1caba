import { ruleOf, type Rule } from '@sideload/core/internal'
import { useState } from 'react'

type Live = boolean | Partial<Rule> | undefined
type RuleSource = Parameters<typeof ruleOf>[1]

/** A list's `live` option as a rule, which keeps its identity for as long as the query and the app's functions do. */
export function useRule(live: Live, queryHash: string, source: RuleSource): Rule | undefined {
  const [rules] = useState(() => new LastRule())
  return live ? rules.get(live, queryHash, source) : undefined
}

class LastRule {
  #inputs: readonly unknown[] = []
  #rule: Rule | undefined

  get(live: true | Partial<Rule>, queryHash: string, source: RuleSource): Rule {
    const { where, compare } = live === true ? ({} as Partial<Rule>) : live
    const inputs = [queryHash, source.model, source.tree, where, compare]
    if (!this.#rule || inputs.some((input, index) => input !== this.#inputs[index]))
      this.#rule = ruleOf(live, source)
    this.#inputs = inputs
    return this.#rule
  }
}
