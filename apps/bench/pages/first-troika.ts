import { configureTextBuilder, Text } from 'troika-three-text'
import { drawFirstText, query } from './shared/first-text.ts'

configureTextBuilder({ useWorker: query.get('useWorker') !== 'false' })
drawFirstText(Object.assign(new Text(), { gpuAccelerateSDF: query.get('gpuAccelerateSDF') !== 'false' }))
