import { enableNodes } from '@letterfield/three/webgpu'

enableNodes()
