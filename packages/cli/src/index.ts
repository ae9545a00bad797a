export { runLetterfield } from './program.ts'
export { main } from './run.ts'
