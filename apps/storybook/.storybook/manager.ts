import { addons } from 'storybook/manager-api'
import { theme } from './theme.ts'

addons.setConfig({
  theme,
  // The lab has controls of its own, and needs the room.
  layoutCustomisations: { showPanel: ({ storyId }, usual) => usual && !storyId?.startsWith('font-lab') },
})
