import { deriveKeyboard } from './derive-keyboard.js';
import { focusedElement, isEditable } from './focus.js';
import type { KeyboardReadings, KeyboardSource } from './keyboard-source.js';
import { listen } from './listen.js';

interface VirtualKeyboard extends EventTarget {
  readonly boundingRect: DOMRect;
  overlaysContent: boolean;
}

/** Only Chromium has it, and only in a secure context. */
export function virtualKeyboardOf(view: Window): VirtualKeyboard | undefined {
  return (view.navigator as { virtualKeyboard?: VirtualKeyboard }).virtualKeyboard;
}

const probes = new Map<Window, HTMLElement>();

/** `innerHeight` drops when iOS pans, and `clientHeight` misses a retracted URL bar. */
function readLayoutViewport(view: Window): KeyboardReadings['layout'] {
  let probe = probes.get(view);
  if (!probe?.isConnected) {
    probes.set(view, (probe = view.document.createElement('div')));
    probe.style.cssText = 'position:fixed;inset:0;margin:0;visibility:hidden;pointer-events:none';
    view.document.documentElement.append(probe);
  }
  const { left, top, width, height } = probe.getBoundingClientRect();
  // jsdom lays nothing out.
  return { x: left, y: top, width: width || view.innerWidth, height: height || view.innerHeight };
}

function removeProbes(): void {
  for (const probe of probes.values()) probe.remove();
  probes.clear();
}

function readWindow(view: Window): KeyboardReadings {
  return {
    layout: readLayoutViewport(view),
    visual: view.visualViewport ?? undefined,
    overlay: virtualKeyboardOf(view)?.boundingRect,
    editing: isEditable(focusedElement(view.document)),
  };
}

/** The furthest window round this one that has the same origin. */
function outermostWindow(): Window {
  let view: Window = window;
  while (view.frameElement) view = view.parent;
  return view;
}

/** Browsers tell only the top window of the keyboard, so a frame restates what that one sees. */
function seenFromFrame(layout: KeyboardReadings['layout'], outer: Window): Partial<KeyboardReadings> {
  const { frame, pan } = deriveKeyboard(readWindow(outer));
  if (!frame.isOpen) return {};
  let offsetTop = pan.y - layout.y;
  for (let view: Window = window; view.frameElement; view = view.parent)
    offsetTop -= view.frameElement.getBoundingClientRect().top + view.frameElement.clientTop;
  const height = frame.y - pan.y;
  // The scale is the one at which the frame has lost just the keyboard's height.
  return { visual: { offsetTop, height, scale: (layout.height - frame.height) / height }, editing: true };
}

export const browserSource: KeyboardSource = {
  read(): KeyboardReadings {
    const own = readWindow(window);
    const outer = outermostWindow();
    const touch = navigator.maxTouchPoints > 0 || window.matchMedia?.('(pointer: coarse)').matches;
    return {
      ...own,
      // A page of another origin may resize its frame for any reason.
      touch: touch && outer === outer.parent,
      ...(outer !== window && seenFromFrame(own.layout, outer)),
    };
  },

  subscribe(notify): () => void {
    let timer: number | undefined;
    const stops = [...new Set([window, outermostWindow()])].flatMap((view) => [
      // A tap on the focused field brings the keyboard back, and some web views say nothing of it.
      listen(view, ['resize', 'focusin', 'click', 'pageshow'], notify),
      listen(view.visualViewport, ['resize', 'scroll'], notify),
      listen(virtualKeyboardOf(view), ['geometrychange'], notify),
    ]);
    stops.push(
      // Between one field and the next, nothing has the focus for a moment.
      listen(window, ['focusout'], () => {
        clearTimeout(timer);
        timer = window.setTimeout(notify);
      }),
      // A frame that goes away must leave nothing in the page round it.
      listen(window, ['pagehide'], removeProbes),
    );
    return () => {
      clearTimeout(timer);
      for (const stop of stops) stop();
      removeProbes();
    };
  },
};
