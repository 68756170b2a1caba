const nameOf = ({ file, test }) => `${file}: ${test}`

/** The exemptions that no run would ever look at, or that do not say why. */
export function misplacedExemptions(exemptions, releases) {
  return exemptions.flatMap((exemption) => {
    const { release, file, reason } = exemption
    const tests = releases.find(({ version }) => version === release)?.tests
    const where = `Exemption for ${nameOf(exemption)}`
    if (!tests) return `${where}: there is no release ${release}`
    if (!tests.includes(file)) return `${where}: no such file of ${release} is run`
    return reason?.trim() ? [] : `${where}: expected a reason`
  })
}

/** Sums up a run of `files`. Each test must pass, but for those that are exempt, which must fail. */
export function judge(files, { tests, errors }, allExemptions) {
  const exemptions = allExemptions.filter(({ file }) => files.includes(file))
  const isExempt = (test) => exemptions.some((exemption) => nameOf(exemption) === nameOf(test))
  const count = (wanted) => tests.filter(({ state }) => state === wanted).length

  const failed = tests.filter((test) => !['passed', 'skipped'].includes(test.state) && !isExempt(test))
  const silent = files.filter((path) => !tests.some(({ file }) => file === path))
  const stale = exemptions.flatMap((exemption) => {
    const named = tests.filter((test) => nameOf(test) === nameOf(exemption))
    const where = `Stale exemption for ${nameOf(exemption)}`
    if (named.length === 0) return `${where}: there is no test of this name`
    if (named.some(({ state }) => state === 'failed')) return []
    return `${where}: expected it to fail, but its result is "${named[0].state}"`
  })
  return {
    summary: `Files: ${files.length}. Passed: ${count('passed')}. Skipped: ${count('skipped')}. Exempt: ${exemptions.length}.`,
    problems: [
      ...errors,
      ...failed.map(
        (test) => `${nameOf(test)}\n${(test.message ?? 'It did not finish').replace(/^/gm, '  ')}`,
      ),
      ...silent.map((file) => `${file}: expected tests, but none ran`),
      ...stale,
    ],
  }
}
