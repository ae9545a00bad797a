import { serveCells } from '@letterfield/cli'

await serveCells()
