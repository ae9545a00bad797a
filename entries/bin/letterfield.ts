#!/usr/bin/env node
import { main, runLetterfield } from '@letterfield/cli'

await main((args, terminal) => runLetterfield(args, terminal, new URL('bake-worker.js', import.meta.url)))
