import { lastReached } from '../lesson/lastReached.ts';

/** A heading this far below the place where a link puts it counts as reached. */
const SLACK_PX = 48;

const headingOf = ({ hash }: HTMLAnchorElement): HTMLElement | null =>
  document.getElementById(decodeURIComponent(hash.slice(1)));

/**
 * Marks the section being read in a table of contents. Starlight's own element tests every element
 * of the page to find its headings, which is slow among thousands of KaTeX's.
 */
export class StarlightTOC extends HTMLElement {
  readonly #links = [...this.querySelectorAll('a')];
  #marked: HTMLAnchorElement | undefined;

  /** Starlight's phone menu extends this, to name the section. */
  set current(link: HTMLAnchorElement) {
    for (const other of this.#links) other.removeAttribute('aria-current');
    link.setAttribute('aria-current', 'true');
  }

  connectedCallback(): void {
    const follow = (): void => {
      const link = (scrollY > 0 && this.#lastReached()) || this.#links[0];
      if (link && link !== this.#marked) this.current = this.#marked = link;
    };
    requestAnimationFrame(follow);
    addEventListener('scroll', follow, { passive: true });
  }

  #lastReached(): HTMLAnchorElement | undefined {
    const line = parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + SLACK_PX;
    const headings = this.#links.map(headingOf);
    const reached = lastReached(
      headings.filter((heading) => heading !== null),
      line,
    );
    return reached && this.#links[headings.indexOf(reached)];
  }
}

customElements.define('starlight-toc', StarlightTOC);
