import { type RefObject, useEffect, useState } from 'react'

/** Whether an element is on screen, or nearly. */
export function useInView(element: RefObject<Element | null>): boolean {
  const [inView, setInView] = useState(false)
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInView(entries.at(-1)!.isIntersecting), {
      root: document,
      rootMargin: '300px',
    })
    observer.observe(element.current!)
    return () => observer.disconnect()
  }, [element])
  return inView
}
