import { TextMesh } from 'letterfield/three'
import { drawFirstText } from './shared/first-text.ts'

drawFirstText(new TextMesh())
