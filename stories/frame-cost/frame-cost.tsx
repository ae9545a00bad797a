import { type ReactElement, useState } from 'react'
import { TIMER_METHODS } from './frame-timer.ts'
import { type Cost, measure, type Report } from './measure.ts'
import { HEIGHT, PICTURES, WIDTH } from './pictures.ts'
import { Preview } from './preview.tsx'
import './frame-cost.css'

const digits = new Intl.NumberFormat('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 })

function CostCells({ cost }: { cost: Cost | undefined }): ReactElement {
  return (
    <>
      <td>{cost ? `${digits.format(cost.ours)} ms` : '–'}</td>
      <td>{cost ? `${digits.format(cost.drei)} ms` : '–'}</td>
      <td>{cost ? `${(cost.ours / cost.drei).toFixed(2)}×` : '–'}</td>
    </>
  )
}

/** What a frame of text costs on the visitor's GPU, beside drei's. `font` is the URL of a TTF, which both can read. */
export function FrameCost({ font }: { font: string }): ReactElement {
  const [shown, setShown] = useState(PICTURES[0])
  const [report, setReport] = useState<Report>()
  const [failure, setFailure] = useState<string>()
  const [isMeasuring, setIsMeasuring] = useState(false)

  async function start(): Promise<void> {
    setReport(undefined)
    setFailure(undefined)
    setIsMeasuring(true)
    try {
      await measure(font, setReport)
    } catch (error) {
      setFailure((error as Error).message)
    }
    setIsMeasuring(false)
  }

  return (
    <>
      <Preview picture={shown} font={font} />
      <section className="frame-cost" aria-busy={isMeasuring}>
        <table>
          <thead>
            <tr>
              <th scope="col">Picture</th>
              <th scope="col">letterfield (left)</th>
              <th scope="col">drei (right)</th>
              <th scope="col">Of drei’s time</th>
            </tr>
          </thead>
          <tbody>
            {PICTURES.map((picture, i) => (
              <tr key={picture.name}>
                <th scope="row">
                  <label>
                    <input
                      type="radio"
                      name="picture"
                      checked={picture === shown}
                      disabled={isMeasuring}
                      onChange={() => setShown(picture)}
                    />
                    {picture.name}
                  </label>
                </th>
                <CostCells cost={report?.costs[i]} />
              </tr>
            ))}
          </tbody>
        </table>
        <div>
          <button disabled={isMeasuring} onClick={() => void start()}>
            {isMeasuring ? 'Measuring…' : 'Measure on this GPU'}
          </button>
          <p role="status">{report && `Timed by ${TIMER_METHODS[report.method]}, on ${report.gpu}.`}</p>
          {failure && <p role="alert">{failure}</p>}
          <p>
            The time to draw {WIDTH} × {HEIGHT} pixels on WebGLRenderer, with no MSAA. drei’s side is troika’s Text,
            which drei wraps, and its BatchedText.
          </p>
        </div>
      </section>
    </>
  )
}
