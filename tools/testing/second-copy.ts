// In Chromium these come from a second instance of the library, which tools/second-copy.ts makes.
import 'letterfield/webgpu'

export * from 'letterfield/three'
