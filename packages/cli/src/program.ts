import { addBake } from './bake.ts'
import { addConvert } from './convert.ts'
import { addInspect } from './inspect.ts'
import { addPlot } from './plot.ts'
import { runProgram, type CommandDefinition } from './run.ts'
import type { Terminal } from './terminal.ts'

const COMMANDS: CommandDefinition[] = [addConvert, addInspect, addPlot]

/** Runs `letterfield` with the given arguments, and resolves to its exit code. */
export function runLetterfield(args: readonly string[], terminal: Terminal, workerScript?: URL): Promise<number> {
  const define: CommandDefinition = (program) => {
    program.description('Bake, convert and inspect fonts for three.js and React Three Fiber, and plot text.')
    addBake(program, terminal, workerScript)
    for (const addCommand of COMMANDS) addCommand(program, terminal)
  }
  return runProgram('letterfield', define, args, terminal)
}
