import { Text } from 'troika-three-text'
import { drawFirstText, query } from './shared/first-text.ts'

drawFirstText(Object.assign(new Text(), { gpuAccelerateSDF: query.get('gpuAccelerateSDF') !== 'false' }))
