import type { ComponentChild } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

const BATCH = 5;
/** Up to this many are all drawn, so that the browser's own search finds them. */
const ALWAYS_DRAWN = 40;
const GUESSED_ITEM_PX = 400;

interface Props {
  items: number[];
  draw(item: number): ComponentChild;
}

/** Drawn only while it is near the screen, or holds the focus. Otherwise it is an empty box of the same height. */
function Batch({ items, draw, startsDrawn }: Props & { startsDrawn: boolean }) {
  const box = useRef<HTMLDivElement>(null);
  const [emptyPx, setEmptyPx] = useState(startsDrawn ? undefined : items.length * GUESSED_ITEM_PX);
  useEffect(() => {
    const element = box.current;
    if (!element) return;
    const observer = new IntersectionObserver(
      (entries) => {
        const heightPx = element.getBoundingClientRect().height;
        if (entries.pop()?.isIntersecting) setEmptyPx(undefined);
        else if (heightPx > 0 && !element.contains(document.activeElement)) setEmptyPx(heightPx);
      },
      // Inside a frame, a margin counts only if the root is named.
      { root: document, rootMargin: "1500px 0px" },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={box} class="batch" style={{ height: emptyPx === undefined ? "" : `${emptyPx}px` }}>
      {emptyPx === undefined && items.map(draw)}
    </div>
  );
}

export function LongList({ items, draw }: Props) {
  if (items.length <= ALWAYS_DRAWN) return <div class="batch">{items.map(draw)}</div>;
  const batches = Array.from({ length: Math.ceil(items.length / BATCH) }, (_, at) =>
    items.slice(at * BATCH, (at + 1) * BATCH),
  );
  return (
    <div>
      {batches.map((batch, at) => (
        <Batch key={batch.join()} items={batch} draw={draw} startsDrawn={at === 0} />
      ))}
    </div>
  );
}
