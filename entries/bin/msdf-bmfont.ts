#!/usr/bin/env node
import { main, runMsdfBmfont } from '@letterfield/cli'

await main((args, terminal) => runMsdfBmfont(args, terminal, new URL('bake-worker.js', import.meta.url)))
