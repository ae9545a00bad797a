import type { Decorator, Preview } from '@storybook/react-vite'
import { emitTransformCode, useEffect } from 'storybook/preview-api'
import { FIRST_RENDERER, RENDERERS, RendererContext } from '../../../stories/stage/renderers.ts'
import { Stage, type StageProps } from '../../../stories/stage/stage.tsx'
import { showExample } from './show-example.ts'
import { theme } from './theme.ts'

/** Puts a story on a `Stage` with the props of its `stage` parameter. With `stage: false` it brings its own. */
const onStage: Decorator = (Story, { globals, parameters, viewMode }) => {
  const stage = parameters.stage as StageProps | false | undefined
  return (
    <RendererContext value={globals.renderer}>
      <div className="story" data-view={viewMode}>
        {stage === false ? (
          <Story />
        ) : (
          <Stage {...stage}>
            <Story />
          </Stage>
        )}
      </div>
    </RendererContext>
  )
}

/** Storybook sends the Code panel its text as a story renders, which inside a canvas is too late. */
const withCode: Decorator = function WithCode(Story, context) {
  useEffect(() => {
    void emitTransformCode(context.parameters.docs.source.originalSource ?? '', context)
  })
  return <Story />
}

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [onStage, withCode],
  globalTypes: {
    renderer: {
      description: 'The renderer that draws the story',
      toolbar: {
        icon: 'lightning',
        dynamicTitle: true,
        items: Object.entries(RENDERERS).map(([value, title]) => ({ value, title })),
      },
    },
  },
  initialGlobals: { renderer: FIRST_RENDERER },
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, disableSaveFromUI: true, matchers: { color: /color$/i } },
    docs: { theme, codePanel: true, source: { type: 'dynamic', excludeDecorators: true, transform: showExample } },
    // The window that the stories are tested in. A software rasteriser pays for each pixel.
    viewport: { options: { test: { styles: { width: '640px', height: '360px' } } } },
    options: {
      storySort: {
        order: [
          'Introduction',
          'First steps',
          'Layout',
          'Families',
          'Fonts',
          'Colour fonts',
          'Streaming',
          'Rich text',
          'Effects',
          'Materials',
          'Solid text',
          'Motion',
          'Interaction',
          'Batching',
          'Labels',
          'Frame cost',
          'Loading',
          'Baked fonts',
          'Text geometry',
          'Custom shaders',
          'Stroke fonts',
          'Font lab',
        ],
      },
    },
  },
}

export default preview
