const QUIET_FRAMES = 3;
const MOST_FRAMES = 240;

/** Waits until no style or animation inside has changed for a few frames, so that nothing is judged mid-fade. */
export async function comeToRest(element: Element): Promise<void> {
  let quiet = 0;
  let lastTimes = '';
  const observer = new MutationObserver(() => (quiet = 0));
  observer.observe(element, { attributeFilter: ['style'], subtree: true });
  for (let frame = 0; frame < MOST_FRAMES && quiet++ < QUIET_FRAMES; frame++) {
    await new Promise(requestAnimationFrame);
    const times = element
      .getAnimations({ subtree: true })
      .map(({ currentTime }) => currentTime)
      .join();
    if (times !== lastTimes) quiet = 0;
    lastTimes = times;
  }
  observer.disconnect();
}
