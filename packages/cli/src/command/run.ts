import { resolve } from 'node:path'
import { Failure } from '../findings/failure'
import { oneLine } from '../print/text'
import { parseArguments, type Generation } from './arguments'
import { generate } from './generate'
import { HELP } from './help'
import { differencesOf, writeOutput } from './output'

/** Where the command runs. */
export interface Host {
  readonly folder: string
  /** The package that the command came in. */
  readonly manifest: { readonly name: string; readonly version: string }
  readonly writeOut: (text: string) => void
  readonly writeError: (text: string) => void
}

const EXIT = { done: 0, outOfDate: 1, badInput: 2 }

/** Runs the command, and gives its exit code. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  try {
    const request = parseArguments(args)
    if (typeof request === 'object') return await runGenerate(request, host)
    host.writeOut(request === 'help' ? HELP : `${host.manifest.version}\n`)
    return EXIT.done
  } catch (error) {
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack')
    if (!(error instanceof Failure) && !isTooDeep) throw error
    const message = isTooDeep ? 'the schemas of an input are nested too deeply to read' : error.message
    host.writeError(`sideload: ${oneLine(message)}\n`)
    return EXIT.badInput
  }
}

async function runGenerate(request: Generation, host: Host): Promise<number> {
  const { folder, manifest, writeOut, writeError } = host
  const { inputs, output, isCheck } = request
  const path = resolve(folder, output ?? '')
  if (
    output !== undefined &&
    inputs.some((input) => typeof input === 'string' && resolve(folder, input) === path)
  )
    throw new Failure(output, 'it is both an input and the output')

  const { file, report } = await generate({
    ...request,
    folder,
    // An install from git is one package, which has the library too.
    library: manifest.name === 'sideload' ? 'sideload' : '@sideload/core',
    showProgress: (line) => writeError(`${oneLine(line)}\n`),
  })

  if (output === undefined) {
    writeOut(file)
    writeError(report)
    return EXIT.done
  }
  if (!isCheck) {
    await writeOutput(path, output, file)
    writeError(`${report}\nWrote ${output}\n`)
    return EXIT.done
  }
  const differences = await differencesOf(path, output, file)
  if (differences === undefined) {
    writeError(`${output} is up to date\n`)
    return EXIT.done
  }
  writeError(`${report}\n${differences}\n${output} is out of date. Run this again without --check\n`)
  return EXIT.outOfDate
}
