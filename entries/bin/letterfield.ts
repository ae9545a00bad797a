#!/usr/bin/env node
import { main, runLetterfield } from '@letterfield/cli'

await main(runLetterfield)
