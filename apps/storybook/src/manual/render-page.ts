import Slugger from 'github-slugger';
import { Marked, Renderer, type Tokens } from 'marked';

/** A page is prose, cut at each block of code so that the code can have a button that copies it. */
export type Part = { readonly html: string } | { readonly code: string; readonly language: string };

export interface Addresses {
  /** Where a link leads, given its target in the Markdown. */
  link(href: string): string;
  image(href: string): string;
}

/** Markdown as GitHub shows it, with the same anchors for its headings. */
export function renderPage(markdown: string, addresses: Addresses): Part[] {
  const slugger = new Slugger();
  const plain = Renderer.prototype;
  const marked = new Marked({
    renderer: {
      heading({ depth, tokens }): string {
        const id = slugger.slug(this.parser.parseInline(tokens, this.parser.textRenderer));
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link(token): string {
        return plain.link
          .call(this, { ...token, href: addresses.link(token.href) })
          .replace('<a ', '<a target="_top" ');
      },
      image(token): string {
        return plain.image.call(this, { ...token, href: addresses.image(token.href) });
      },
      table(token): string {
        return `<div class="manual-table surface" tabindex="0">${plain.table.call(this, token)}</div>`;
      },
    },
  });
  return marked
    .lexer(markdown)
    .filter(({ type }) => type !== 'space')
    .map((token) => {
      if (token.type !== 'code') return { html: marked.parser([token]) };
      const { text, lang = '' } = token as Tokens.Code;
      return { code: text, language: lang };
    });
}
