import { AtlasOptionError } from '@letterfield/atlas'
import { Command, CommanderError } from 'commander'
import { version } from '../../../package.json'
import { warn, type Terminal } from './terminal.ts'

/** Gives a command its options and its action. */
export type CommandDefinition = (command: Command, terminal: Terminal) => void

const BUGS = [TypeError, RangeError, ReferenceError, SyntaxError]

/** An error's message, with the flag that was typed in place of the generator's name for an option. */
function withFlag(error: Error, command: Command): string {
  if (!(error instanceof AtlasOptionError)) return error.message
  const [name] = error.message.split(' ')
  const flag = command.options.find((option) => option.attributeName() === name)?.long
  return flag && command.getOptionValueSource(name) === 'cli' ? flag + error.message.slice(name.length) : error.message
}

/** Runs a program and resolves to its exit code. Whatever fails is reported in one line. */
export async function runProgram(
  name: string,
  define: CommandDefinition,
  args: readonly string[],
  terminal: Terminal,
): Promise<number> {
  const report = (message: string): void => warn(terminal, `${name}: ${message.trim().replace(/\s*\n\s*/g, ' ')}`)
  const program = new Command(name)
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
      outputError: (text) => report(text.replace(/^error: /, '')),
    })
  define(program, terminal)
  let running = program
  program.hook('preAction', (_, command) => void (running = command))
  try {
    await program.parseAsync(args, { from: 'user' })
    return 0
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode
    if (process.env.LETTERFIELD_DEBUG) throw error
    const isBug = !(error instanceof Error) || BUGS.some((type) => error.constructor === type)
    report(isBug ? `${String(error)}. This is a bug: set LETTERFIELD_DEBUG=1 to see where.` : withFlag(error, running))
    return 1
  }
}

/** Runs a program as this process. */
export async function main(run: (args: readonly string[], terminal: Terminal) => Promise<number>): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early.
    if (error.code === 'EPIPE') return
    warn(process, `cannot write the output: ${error.message}`)
    process.exit(1)
  })
  process.exitCode = await run(process.argv.slice(2), process)
}
