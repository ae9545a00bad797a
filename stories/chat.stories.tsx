import { useFrame } from '@react-three/fiber'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { measureText, Text, type TextMesh, useFont } from 'letterfield'
import { useRef, useState } from 'react'
import { range } from './stage/controls.ts'
import { palette } from './stage/palette.ts'
import { Card } from './stage/parts.tsx'
import { Stage } from './stage/stage.tsx'

/** Text that keeps arriving, with glyphs that nobody could have made ahead. */
const meta: Meta = { title: 'Streaming' }
export default meta

/** The Chinese is from the Thousand Character Classic, in which no character comes twice, and from Tang poems. */
const MESSAGES = [
  '天地玄黃，宇宙洪荒。日月盈昃，辰宿列張。寒來暑往，秋收冬藏。🌏🌙✨',
  'صباح الخير! هل وصلتك القصيدة التي أرسلتها أمس؟ ☀️📜',
  '床前明月光，疑是地上霜。舉頭望明月，低頭思故鄉。🌕🏡',
  'نعم، قرأتها مرتين مع فنجان قهوة. ما أجمل الحديث عن القمر والوطن ☕😊',
  '閏餘成歲，律呂調陽。雲騰致雨，露結為霜。金生麗水，玉出崑岡。🌧️💎',
  'سنسافر غدًا إلى البحر، ثم نصعد الجبل قبل الغروب 🌊⛰️🚂',
  '白日依山盡，黃河入海流。欲窮千里目，更上一層樓。🌄🏯',
  'لا تنسَ الخبز والزيتون والبرتقال 🥖🍊🧺',
  '劍號巨闕，珠稱夜光。果珍李柰，菜重芥薑。海鹹河淡，鱗潛羽翔。🍐🐟🦅',
  'في الربيع تغني الطيور عند كل نافذة 🐦🌸',
  '春眠不覺曉，處處聞啼鳥。夜來風雨聲，花落知多少。🌺🍃',
  'إلى اللقاء يا صديقي، واكتب لي حين تصل 👋💌',
].map((message) => Array.from(new Intl.Segmenter().segment(message), ({ segment }) => segment))

const FONTS = ['fonts/NotoNaskhArabic.ttf', 'fonts/NotoSansJP.ttf']
const BUBBLE = { fontSize: 0.36, lineHeight: 1.5, maxWidth: 8.4, textAlign: 'start' } as const
const SHOWN = 5

/** The last few messages after some graphemes have arrived. */
function messagesAt(graphemes: number): { id: number; text: string }[] {
  const messages = []
  for (let id = 0, left = graphemes; left > 0; id++) {
    const message = MESSAGES[id % MESSAGES.length]
    messages.push({ id, text: message.slice(0, left).join('') })
    left -= message.length
  }
  return messages.slice(-SHOWN)
}

interface Readings {
  /** In milliseconds, from one frame to the next, over the last two seconds. */
  longestFrame: number
  textureBytes: number
}

interface ChatProps {
  graphemesPerSecond: number
}

function Chat({ graphemesPerSecond, onReport }: ChatProps & { onReport: (readings: Readings) => void }) {
  const font = [useFont(FONTS[0]), useFont(FONTS[1])]
  const [graphemes, setGraphemes] = useState(150)
  const newest = useRef<TextMesh>(null)
  const clock = useRef({ graphemes, sinceReport: 0, longest: 0 }).current

  useFrame((_, seconds) => {
    clock.graphemes += Math.min(seconds, 0.1) * graphemesPerSecond
    setGraphemes(Math.floor(clock.graphemes))
    clock.longest = Math.max(clock.longest, seconds)
    clock.sinceReport += seconds
    const atlas = newest.current?.textRenderInfo?.sdfTexture.image as { width: number; height: number } | undefined
    if (clock.sinceReport < 2 || !atlas) return
    onReport({ longestFrame: clock.longest * 1000, textureBytes: atlas.width * atlas.height * 4 })
    Object.assign(clock, { sinceReport: 0, longest: 0 })
  })

  let bottom = -3.7
  return messagesAt(graphemes)
    .reverse()
    .map(({ id, text }, age) => {
      const size = measureText(text, { font, ...BUBBLE })
      const [width, height] = [size.width + 0.6, size.height + 0.3]
      const isReply = id % 2 === 1
      const position = [(isReply ? 1 : -1) * (6 - width / 2), bottom + height / 2, 0] as const
      bottom += height + 0.2
      return (
        <Card key={id} width={width} height={height} position={position} color={isReply ? palette.rule : palette.slate}>
          <Text
            ref={age === 0 ? newest : undefined}
            font={font}
            {...BUBBLE}
            color={isReply ? palette.gold : palette.paper}
          >
            {text}
          </Text>
        </Card>
      )
    })
}

function MeteredChat(props: ChatProps) {
  const [readings, setReadings] = useState<Readings>()
  return (
    <>
      <Stage animated frame={[13, 9]} controls="pan">
        <Chat {...props} onReport={setReadings} />
      </Stage>
      <dl className="stage-overlay meters">
        <dt>Longest frame in 2 s</dt>
        <dd>{readings?.longestFrame.toFixed(0) ?? '–'} ms</dd>
        <dt>Glyph texture</dt>
        <dd>{readings ? (readings.textureBytes / 1e6).toFixed(1) : '–'} MB</dd>
      </dl>
    </>
  )
}

/**
 * Chinese and Arabic come from two fonts, and emoji from the system. Each glyph is made as it first arrives. The longest
 * frame is the longest wait between two frames, whatever caused it.
 */
export const StreamingChat: StoryObj<ChatProps> = {
  name: 'A chat in three scripts',
  args: { graphemesPerSecond: 30 },
  argTypes: { graphemesPerSecond: range(0, 300, 10) },
  parameters: { stage: false },
  render: (args) => <MeteredChat {...args} />,
}
