import { join } from 'node:path'
import { COMMAND, manifestOf, root } from '../../scripts/workspace.mjs'
import { outputOf, run, tool } from './run.mjs'

/** A line of the help such as `  -o, --output <file>   Write the schema there`. */
const OPTION = /^ +(?:(-\w), )?(--[\w-]+)( <.+?>)?/gm

/** Builds the command of a tree, and gives a function that runs it. */
function buildCommand(tree) {
  const folder = join(tree, COMMAND)
  outputOf(folder, tool('tsdown'), [])
  return (args) => run(folder, process.execPath, [manifestOf(COMMAND).bin.sideload, ...args])
}

function optionsOf(command) {
  const lines = [...command(['--help']).stdout.matchAll(OPTION)]
  return lines.flatMap(([, short, long, value]) =>
    [short, long].filter(Boolean).map((flag) => ({ flag, long, takesValue: value !== undefined })),
  )
}

/**
 * Today's built command takes each flag that the released one lists in its help, as the same option.
 * What the options do is for the command's released tests to check.
 */
export function checkFlags({ files, original }) {
  if (!files.includes(`${COMMAND}/package.json`))
    return { summary: 'This release has no command.', problems: [] }
  const released = optionsOf(buildCommand(original))
  if (released.length === 0)
    return { summary: 'Flags: 0.', problems: ['Expected flags in the released help'] }

  const command = buildCommand(root)
  const listed = optionsOf(command)
  const problems = released.flatMap(({ flag, long, takesValue }) => {
    // With --help the command reads its flags, and then does nothing else.
    const { ok, output } = command(['generate', flag, ...(takesValue ? ['1'] : []), '--help'])
    if (!ok) return `sideload generate ${flag} fails: ${output}`
    const isSame = listed.some(
      (one) => one.flag === flag && one.long === long && one.takesValue === takesValue,
    )
    return isSame
      ? []
      : `Expected the help to list ${flag} as ${long}, ${takesValue ? 'with' : 'without'} a value`
  })
  return { summary: `Flags: ${released.length}.`, problems }
}
