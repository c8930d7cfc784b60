import type { LayoutDocument } from '@mortise/core/document';
import { outline } from '../layout/describe-document.js';
import { documentViews } from '../layout/document-views.js';
import { compileSettings } from '../layout/serve-layout.js';
import type { LayoutOptions } from '../dom/index.js';
import type { ServerReport } from '../server/compile-layout.js';
import type { Rule } from '../server/layout-rules.js';

export interface LayoutCss extends ServerReport {
  /** A class for the container, `layout`, and one for each view. It is empty if the layout is refused. */
  readonly css: string;
  /** Whether it puts every view where the solver does, at any size. */
  readonly exact: boolean;
}

/** Escapes all that could end a class name, or the sheet round it. */
function classOf(name: string): string {
  const escaped = name.replace(/^-?\d|^-$|[^\w-]/gu, (text) =>
    Array.from(text, (character) => `\\${character.codePointAt(0)?.toString(16)} `).join(''),
  );
  return name === 'root' ? '.layout' : `.layout .${escaped}`;
}

function printRule({ name, isGrid, firm, soft }: Rule): string {
  const styles = Object.entries({ ...(isGrid && { display: 'grid' }), ...soft, ...firm });
  return `${classOf(name)} {\n${styles.map(([property, value]) => `  ${property}: ${value};\n`).join('')}}\n`;
}

/** A document as plain CSS, which is what a server sends for it. Its views are taken to be empty. */
export function layoutCss(document: LayoutDocument, { fit }: Pick<LayoutOptions, 'fit'> = {}): LayoutCss {
  const nodes = outline(document);
  const settings = { document, fit, margins: document.margins, dir: document.direction ?? 'ltr' };
  const { rules, report } = compileSettings(settings, nodes, documentViews(nodes, null, null));
  const exact = report.refusal === undefined && report.leftOut.length + report.adrift.length === 0;
  return { ...report, exact, css: rules.map(printRule).join('\n') };
}
