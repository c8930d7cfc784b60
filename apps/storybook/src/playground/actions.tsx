import type { LayoutDocument } from '@mortise/core/document';
import { layoutCss, type LayoutCss } from '@mortise/react/debug';
import { useRef, type ReactNode } from 'react';
import { playgroundAddress } from './address.js';
import { readFile, saveFile } from './files.js';
import { writeFragment } from './link.js';
import type { Notice } from './notice.js';
import { PRESETS, type PresetName } from './presets.js';
import { reactSource } from './react-source/react-source.js';
import { readText } from './read-text.js';
import { messageOf, type Sketch } from './sketch.js';

interface ActionsProps {
  readonly sketch: Sketch;
  readonly onOpen: (sketch: Sketch) => void;
  readonly onNotice: (notice: Notice) => void;
}

async function copy(what: string, text: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
    return `${what} copied.`;
  } catch {
    // The clipboard is missing over plain HTTP, and a browser may refuse it.
    return `${what} ready. Copy it from here.`;
  }
}

function verdictOf({ exact, leftOut, adrift }: LayoutCss): string {
  if (exact) return 'It is exact: with no script, it gives these frames at any size.';
  const broken = leftOut.length > 0 ? ` It leaves out ${leftOut.join('; ')}.` : '';
  return `It is not exact.${broken}${adrift.length > 0 ? ` These can lie elsewhere: ${adrift.join(', ')}.` : ''}`;
}

/** What can be done with the whole sketch. */
export function Actions({ sketch, onOpen, onNotice }: ActionsProps): ReactNode {
  const picker = useRef<HTMLInputElement>(null);

  function run(action: () => Promise<Notice>, context = ''): void {
    action().then(onNotice, (error: unknown) =>
      onNotice({ message: context + messageOf(error), failed: true }),
    );
  }

  async function open(file: File): Promise<Notice> {
    onOpen({ text: await readFile(file), width: sketch.width, height: sketch.height });
    return { message: `Opened ${file.name}.` };
  }

  async function share(): Promise<Notice> {
    const link = playgroundAddress(await writeFragment(sketch));
    return { message: await copy('Link', link), link };
  }

  function readLayout(): LayoutDocument {
    const { document } = readText(sketch.text);
    if (document === null) throw new Error('The layout has problems. Mend them, then copy it.');
    return document;
  }

  async function copyAsReact(): Promise<Notice> {
    const code = reactSource(readLayout(), sketch);
    return { message: await copy('Component', code), code: { title: 'React component', text: code } };
  }

  async function copyAsCss(): Promise<Notice> {
    const document = readLayout();
    const { direction = document.direction, height } = sketch;
    const compiled = layoutCss(
      { ...document, direction },
      { fit: height === undefined ? 'height' : undefined },
    );
    if (compiled.refusal) throw new Error(`This layout has no CSS. ${compiled.refusal}`);
    const message = `${await copy('CSS', compiled.css)} ${verdictOf(compiled)}`;
    return { message, code: { title: 'CSS, with a class for each view', text: compiled.css } };
  }

  return (
    <div className="playground-actions">
      <select
        className="field"
        aria-label="Preset"
        value={Object.entries(PRESETS).find(([, { text }]) => text === sketch.text)?.[0] ?? ''}
        onChange={({ target }) => onOpen(PRESETS[target.value as PresetName])}
      >
        <option value="" disabled>
          Presets…
        </option>
        {Object.keys(PRESETS).map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <input
        ref={picker}
        type="file"
        aria-label="File to open"
        hidden
        onChange={({ target }) => {
          const [file] = target.files ?? [];
          if (file) run(() => open(file), `${file.name} was not opened. `);
          // Otherwise choosing the same file again would do nothing.
          target.value = '';
        }}
      />
      <button type="button" className="button" onClick={() => picker.current?.click()}>
        Open
      </button>
      <button
        type="button"
        className="button"
        onClick={() => onNotice({ message: `Downloading ${saveFile(sketch.text)}.` })}
      >
        Save
      </button>
      <button type="button" className="button" onClick={() => run(copyAsReact)}>
        Copy as React
      </button>
      <button type="button" className="button" onClick={() => run(copyAsCss)}>
        Copy as CSS
      </button>
      <button type="button" className="button primary" onClick={() => run(share)}>
        Share link
      </button>
    </div>
  );
}
