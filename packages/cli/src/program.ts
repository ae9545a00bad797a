import { addConvert } from './convert.ts'
import { runProgram, type CommandDefinition } from './run.ts'
import type { Terminal } from './terminal.ts'

const COMMANDS: CommandDefinition[] = [addConvert]

/** Runs `letterfield` with the given arguments, and resolves to its exit code. */
export function runLetterfield(args: readonly string[], terminal: Terminal): Promise<number> {
  const define: CommandDefinition = (program) => {
    program.description('Bake, convert and inspect fonts for three.js and React Three Fiber.')
    for (const addCommand of COMMANDS) addCommand(program, terminal)
  }
  return runProgram('letterfield', define, args, terminal)
}
