import { join, relative } from 'node:path'
import { withoutCopies } from '../../scripts/docs/copies.mjs'
import { readPage } from '../../scripts/docs/page.mjs'
import { BLOG_API, checkSamples, samplesOf } from '../../scripts/docs/samples.mjs'
import { root } from '../../scripts/workspace.mjs'

/** The pages whose samples are held to compile: those at the root, in `docs`, and beside each package. */
const PAGE = /^(docs\/|packages\/\w+\/)?[^/]+\.md$/

/** The samples of the released manual compile against today's packages. */
export function checkManual({ files, upgraded }) {
  const tree = relative(root, upgraded)
  const samples = files
    .filter((path) => PAGE.test(path))
    .flatMap((path) => samplesOf(withoutCopies(readPage(join(tree, path)))))
  const problems = checkSamples(samples, join(tree, BLOG_API)).map((problem) =>
    problem.slice(tree.length + 1),
  )
  return {
    summary: `Samples: ${samples.length}.`,
    problems: samples.length > 0 ? problems : ['Expected samples in the released manual, found none'],
  }
}
