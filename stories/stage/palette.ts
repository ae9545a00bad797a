/** The colours that all stories share. */
export const palette = {
  ink: '#0f1116',
  slate: '#181b23',
  rule: '#2b303d',
  muted: '#9097a8',
  paper: '#f5f0e6',
  coral: '#ff6b4a',
  gold: '#ffc857',
  mint: '#5fd6b4',
  blue: '#6f9dff',
  violet: '#b892ff',
}
