import { useCallback, useState } from 'react';

/** An element's width, and the ref that measures it. A hidden element keeps the width that it had. */
export function useWidth(): [number, (element: HTMLElement | null) => () => void] {
  const [width, setWidth] = useState(280);
  const measure = useCallback((element: HTMLElement | null) => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setWidth((last) => Math.floor(contentRect.width) || last),
    );
    if (element) observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [width, measure];
}
